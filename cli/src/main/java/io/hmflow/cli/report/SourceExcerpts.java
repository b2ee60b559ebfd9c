package io.hmflow.cli.report;

import io.hmflow.api.Location;
import io.hmflow.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Quotes the user's files, reading each once. A file that cannot be read has only empty lines. */
public final class SourceExcerpts {
  private static final int MAX_WIDTH = 48;

  private final Map<String, SourceFile> files = new HashMap<>();

  public SourceFile file(String name) {
    return files.computeIfAbsent(name, SourceExcerpts::read);
  }

  /** The start of the code at a place, on one short line. */
  public String excerpt(Location place) {
    int[] line = file(place.file()).line(place.line()).codePoints().toArray();
    int start = Math.min(place.col() - 1, line.length);
    int end =
        place.endLine() == place.line() ? Math.min(place.endCol() - 1, line.length) : line.length;
    int shown = Math.max(0, Math.min(end - start, MAX_WIDTH));
    boolean isCut = shown < end - start || place.endLine() != place.line();
    return new String(line, start, shown).replace('\t', ' ') + (isCut ? " …" : "");
  }

  private static SourceFile read(String name) {
    try {
      return SourceFile.read(Path.of(name));
    } catch (IOException | InvalidPathException unreadable) {
      return SourceFile.of(name, "");
    }
  }
}
