package io.hmflow.cli.lsp;

import io.hmflow.api.Location;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Translates between the locations of one analysis and positions in the files as they are now. It
 * serves one request.
 */
final class Places {
  /** One file, when it was analysed and now. */
  private record Versions(String uri, Text analysed, Text current, Alignment alignment) {
    Range rangeOf(int start, int end) {
      int movedStart = alignment.newerStart(start);
      int movedEnd = Math.max(movedStart, alignment.newerEnd(end));
      return new Range(current.positionOf(movedStart), current.positionOf(movedEnd));
    }
  }

  private final Map<String, Text> analysed;
  private final Documents documents;
  private final LibraryFiles library;
  private final Map<String, Optional<Versions>> files = new HashMap<>();

  /** A file that {@code analysed} lacks is taken to be unchanged. */
  Places(Map<String, Text> analysed, Documents documents, LibraryFiles library) {
    this.analysed = analysed;
    this.documents = documents;
    this.library = library;
  }

  /** The offset in the analysed text, unless the position is in text that was typed since. */
  OptionalInt offsetOf(String file, Position position) {
    return versionsOf(file)
        .map(both -> both.alignment().olderOffset(both.current().offsetOf(position)))
        .orElse(OptionalInt.empty());
  }

  /** Whether the location's first character has been left alone. */
  boolean survives(Location location) {
    return versionsOf(location.file())
        .filter(both -> both.alignment().survives(both.analysed().startOf(location)))
        .isPresent();
  }

  Optional<Path> pathOf(Location location) {
    return library.pathOf(location.file());
  }

  Optional<org.eclipse.lsp4j.Location> whole(Location location) {
    return upTo(location, text -> text.endOf(location));
  }

  Optional<org.eclipse.lsp4j.Location> firstLine(Location location) {
    return upTo(location, text -> text.lineEnd(location.line() - 1));
  }

  /** Of a definition, this is usually its name. */
  Optional<org.eclipse.lsp4j.Location> firstWord(Location location) {
    return upTo(
        location,
        text ->
            Word.at(text, text.startOf(location)).map(Word::end).orElse(text.startOf(location)));
  }

  private Optional<org.eclipse.lsp4j.Location> upTo(
      Location location, Function<Text, Integer> limit) {
    return versionsOf(location.file())
        .map(
            both -> {
              Text text = both.analysed();
              int end = Math.min(text.endOf(location), limit.apply(text));
              return new org.eclipse.lsp4j.Location(
                  both.uri(), both.rangeOf(text.startOf(location), end));
            });
  }

  private Optional<Versions> versionsOf(String file) {
    return files.computeIfAbsent(
        file,
        unused ->
            library
                .pathOf(file)
                .map(
                    path -> {
                      Text current = documents.textOf(path);
                      Text then = analysed.getOrDefault(file, current);
                      return new Versions(
                          documents.uriOf(path), then, current, new Alignment(then, current));
                    }));
  }
}
