package io.hmflow.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What is measured: a generated project of some size, or a program on disk. */
sealed interface Subject {
  /** The file that holds {@code main}, after writing the program to this folder if need be. */
  Path mainFile(Path folder) throws IOException;

  /** Reads {@code FAMILY}, {@code FAMILY:LINES}, or the path of a folder or a main file. */
  static Subject parse(String word) {
    String[] parts = word.split(":", 2);
    Optional<Family> family = Family.named(parts[0]);
    if (family.isPresent()) {
      int lines = parts.length == 2 ? Integer.parseInt(parts[1]) : family.get().standardLines();
      return new Generated(family.get(), lines);
    }
    Path path = Path.of(word);
    return Stream.of(path, path.resolve("Main.hs"), path.resolve("Main.lhs"))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(Given::new)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    word + " is not a family, a file, or a folder with a Main module"));
  }

  /** A member of a family. */
  record Generated(Family family, int lines) implements Subject {
    @Override
    public Path mainFile(Path folder) throws IOException {
      return family.generate(lines).writeTo(folder);
    }

    @Override
    public String toString() {
      return family + ":" + lines;
    }
  }

  /** Somebody's own program, which is only ever read. */
  record Given(Path file) implements Subject {
    @Override
    public Path mainFile(Path folder) {
      return file.toAbsolutePath();
    }

    @Override
    public String toString() {
      return file.toString();
    }
  }
}
