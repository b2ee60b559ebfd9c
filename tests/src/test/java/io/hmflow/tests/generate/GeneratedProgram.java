package io.hmflow.tests.generate;

import io.hmflow.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A well-typed program.
 *
 * @param files each after those that it imports; the last has {@code main}
 */
public record GeneratedProgram(List<SourceFile> files, Set<Feature> features) {
  /** Writes the files into a folder, and gives their paths in the same order. */
  public List<Path> writeTo(Path folder) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (SourceFile file : files) {
      paths.add(Files.writeString(folder.resolve(file.name()), file.text()));
    }
    return paths;
  }

  /** The number of characters in all. */
  public int size() {
    return files.stream().mapToInt(file -> file.text().length()).sum();
  }

  @Override
  public String toString() {
    return files.stream()
        .map(file -> "\n-- " + file.name() + "\n" + file.text())
        .collect(Collectors.joining());
  }
}
