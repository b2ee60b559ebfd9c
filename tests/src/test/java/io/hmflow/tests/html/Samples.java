package io.hmflow.tests.html;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Programs to report on. */
final class Samples {
  static final String SHAPES =
      """
      module Shapes (Shape (..), apply, area, twice) where

      data Shape = Square Int | Circle Int

      apply :: (Int -> Int) -> Int
      apply change = change 3

      area :: Shape -> Int
      area (Square side) = side * side

      twice :: Int -> Int
      twice number = number + number
      """;

  static final String MAIN =
      """
      import Shapes

      main :: IO ()
      main = print (apply twice + apply next + area (Circle 1))

      next :: Int -> Int
      next number = number + 1

      forgotten :: Int
      forgotten = 4
      """;

  /** Text that would end a script, open a comment, fill a template, or steer a terminal. */
  static final String AWKWARD_LINE =
      "-- </script><b id=\"made\">&amp; <!-- <script> {{script}} $1 '\u001b[31m\u0000\u009b\u202e";

  static final String AWKWARD_LINE_SHOWN =
      "-- </script><b id=\"made\">&amp; <!-- <script> {{script}} $1 '␛[31m␀\ufffd\ufffd";

  static final String AWKWARD_FILE = "</script>\"a'\\\t\n\u001b<!--.hs";
  static final String AWKWARD_FILE_SHOWN = "</script>\"a'\\␉␊␛<!--.hs";

  private Samples() {}

  /** Writes two modules, and gives the main one. */
  static Path shapes(Path folder) throws IOException {
    write(folder, "Shapes.hs", SHAPES);
    return write(folder, "Main.hs", MAIN);
  }

  /** A program whose file name, comment, string and operator all look like markup. */
  static Path awkward(Path folder) throws IOException {
    return write(
        folder,
        AWKWARD_FILE,
        AWKWARD_LINE
            + "\nf <!--\\ x = f x\nmain = putStrLn ((\\text -> text) <!--\\ \"</script>\\ESC\")\n");
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
