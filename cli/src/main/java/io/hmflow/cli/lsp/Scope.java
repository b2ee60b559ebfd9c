package io.hmflow.cli.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sources that are analysed together.
 *
 * @param isWhole whether all of the folder counts, or only its open files and their imports
 */
record Scope(Path folder, boolean isWhole) {

  /** A file's package, or else its workspace folder, or else the open files beside it. */
  static Scope of(Path file, Collection<Path> workspaceFolders) {
    Optional<Path> nearestPackage = above(file).filter(Scope::isPackage).findFirst();
    if (nearestPackage.isPresent()) {
      Path folder = nearestPackage.get();
      return new Scope(above(folder).filter(Scope::listsPackages).findFirst().orElse(folder), true);
    }
    return above(file)
        .filter(workspaceFolders::contains)
        .findFirst()
        .map(folder -> new Scope(folder, true))
        .orElse(new Scope(file.resolveSibling(""), false));
  }

  /** Open files are named too, since they may be unsaved, or not yet listed in their package. */
  List<Path> pathsWith(List<Path> openFiles) {
    return isWhole && hasSavedSources(openFiles)
        ? Stream.concat(Stream.of(folder), openFiles.stream()).toList()
        : openFiles;
  }

  /** A folder without any source would be an error. */
  private boolean hasSavedSources(List<Path> openFiles) {
    if (openFiles.stream().anyMatch(Files::exists)) {
      return true;
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.anyMatch(Documents::isSource);
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  private static Stream<Path> above(Path path) {
    return Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent);
  }

  private static boolean listsPackages(Path folder) {
    return (Files.exists(folder.resolve("cabal.project"))
            || Files.exists(folder.resolve("stack.yaml")))
        && !isPackage(folder);
  }

  private static boolean isPackage(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.anyMatch(
          entry ->
              (entry.toString().endsWith(".cabal") || entry.endsWith("package.yaml"))
                  && Files.isRegularFile(entry));
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }
}
