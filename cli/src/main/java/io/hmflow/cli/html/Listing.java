package io.hmflow.cli.html;

import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file as it is now. A program that was linked from summaries may have outlived its sources.
 *
 * @param text absent if the file cannot be read
 * @param hasChanged whether the text is plainly not the one that was analysed
 */
record Listing(Optional<String> text, boolean hasChanged) {
  private static final Listing MISSING = new Listing(Optional.empty(), false);

  static Listing read(String file, List<Expression> expressions) {
    try {
      Path path = Path.of(file);
      // A pipe would block, having been read once already.
      if (!Files.isRegularFile(path)) {
        return MISSING;
      }
      String text = SourceFile.read(path).text();
      int[][] lines = text.lines().map(line -> line.codePoints().toArray()).toArray(int[][]::new);
      return new Listing(
          Optional.of(text),
          !expressions.stream().allMatch(each -> startsAtCode(each.location(), lines)));
    } catch (IOException | InvalidPathException unreadable) {
      return MISSING;
    }
  }

  private static boolean startsAtCode(Location place, int[][] lines) {
    int[] line =
        place.line() >= 1 && place.line() <= lines.length ? lines[place.line() - 1] : new int[0];
    return place.col() >= 1
        && place.col() <= line.length
        && !Character.isWhitespace(line[place.col() - 1]);
  }
}
