package io.hmflow.cli.lsp;

import io.hmflow.api.Hmflow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Read-only copies of bundled modules in a temporary folder, so that an editor can open them. */
final class LibraryFiles implements AutoCloseable {
  private final Map<String, Optional<Path>> copies = new HashMap<>();
  private @Nullable Path folder;

  /** Where to find the file that a location names; nowhere if hmflow generated it. */
  Optional<Path> pathOf(String file) {
    return file.startsWith("<")
        ? copies.computeIfAbsent(file, this::copy)
        : Optional.of(Path.of(file).toAbsolutePath().normalize());
  }

  boolean holds(Path file) {
    return folder != null && file.startsWith(folder);
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(each);
        }
      }
    }
  }

  private Optional<Path> copy(String file) {
    Optional<String> source = Hmflow.librarySource(file);
    if (source.isEmpty()) {
      return Optional.empty();
    }
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("hmflow-library").toRealPath();
      }
      Path copy = folder.resolve(file.substring(file.indexOf('/') + 1));
      Files.createDirectories(copy.resolveSibling(""));
      Files.writeString(copy, source.get()).toFile().setReadOnly();
      return Optional.of(copy);
    } catch (IOException noRoom) {
      return Optional.empty();
    }
  }
}
