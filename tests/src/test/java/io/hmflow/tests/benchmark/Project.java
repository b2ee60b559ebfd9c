package io.hmflow.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A generated program: the text of each file, by name. Its root is {@code Main.hs}. */
public record Project(Map<String, String> files) {
  static Project ofMain(CharSequence text) {
    return new Project(Map.of("Main.hs", text.toString()));
  }

  public long lines() {
    return files.values().stream().mapToLong(text -> text.lines().count()).sum();
  }

  /** Writes the files, and gives the path of the root. */
  public Path writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder.resolve("Main.hs");
  }
}
