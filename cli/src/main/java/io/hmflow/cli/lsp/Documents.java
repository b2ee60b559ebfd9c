package io.hmflow.cli.lsp;

import io.hmflow.api.Options;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;

/** The files that are open in the editor, whose texts count instead of those on disk. */
final class Documents {
  private static final List<String> EXTENSIONS = List.of(".hs", ".lhs", ".hs-stub", ".lam");

  /** {@code uri} is spelled as the editor spelled it. */
  private record Document(String uri, int version, Text text) {}

  private final SortedMap<Path, Document> open = new TreeMap<>();

  /** Empty for anything that is not a local file. */
  static Optional<Path> pathOf(String uri) {
    try {
      URI parsed = new URI(uri.replace(" ", "%20"));
      // Path.of refuses raw non-ASCII letters, which some editors send.
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? Optional.of(Path.of(URI.create(parsed.toASCIIString())).normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  static boolean isSource(Path file) {
    return EXTENSIONS.stream().anyMatch(file.toString()::endsWith);
  }

  void open(Path file, TextDocumentItem item) {
    open.put(file, new Document(item.getUri(), item.getVersion(), new Text(item.getText())));
  }

  void change(Path file, int version, List<TextDocumentContentChangeEvent> changes) {
    Document document = open.get(file);
    if (document != null) {
      Text text = document.text();
      for (TextDocumentContentChangeEvent change : changes) {
        text = text.after(change);
      }
      open.put(file, new Document(document.uri(), version, text));
    }
  }

  void close(Path file) {
    open.remove(file);
  }

  Set<Path> files() {
    return Collections.unmodifiableSet(open.keySet());
  }

  Text textOf(Path file) {
    Document document = open.get(file);
    return document == null ? Text.read(file) : document.text();
  }

  String uriOf(Path file) {
    Document document = open.get(file);
    return document == null ? file.toUri().toString() : document.uri();
  }

  Optional<Integer> versionOf(Path file) {
    return Optional.ofNullable(open.get(file)).map(Document::version);
  }

  Options addTo(Options options) {
    Options withTexts = options;
    for (Map.Entry<Path, Document> each : open.entrySet()) {
      withTexts = withTexts.withText(each.getKey(), each.getValue().text().content());
    }
    return withTexts;
  }
}
