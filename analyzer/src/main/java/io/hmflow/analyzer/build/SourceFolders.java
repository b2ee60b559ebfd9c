package io.hmflow.analyzer.build;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Lists sources in folders, in a fixed order, past hidden and build folders and links to folders.
 */
final class SourceFolders {
  private static final Set<String> BUILD_FOLDERS = Set.of("dist", "dist-newstyle", "node_modules");

  private SourceFolders() {}

  static boolean isSource(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(Source.CALCULUS_EXTENSION)
        || Source.HASKELL_EXTENSIONS.stream().anyMatch(name::endsWith);
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path entry : entriesOf(folder)) {
      files.addAll(Files.isDirectory(entry) ? filesUnder(entry) : List.of(entry));
    }
    return files;
  }

  /** The sources and the folders directly in a folder. */
  static List<Path> entriesOf(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      for (Path entry : all) {
        String name = String.valueOf(entry.getFileName());
        boolean isWanted =
            Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                ? !BUILD_FOLDERS.contains(name)
                : isSource(entry) && Files.isRegularFile(entry);
        if (isWanted && !name.startsWith(".")) {
          entries.add(entry);
        }
      }
    }
    Collections.sort(entries);
    return entries;
  }
}
