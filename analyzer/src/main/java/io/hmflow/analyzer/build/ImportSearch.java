package io.hmflow.analyzer.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the file of an imported module. */
final class ImportSearch {
  private final Map<String, Set<Path>> givenByName = new HashMap<>();
  private final Set<Path> givenRoots = new LinkedHashSet<>();
  private final Map<Path, Map<String, Optional<Path>>> seenInFolder = new HashMap<>();

  ImportSearch(List<ModuleNode> given) {
    for (ModuleNode module : given) {
      if (module.source() != null) {
        Path file = Path.of(module.file());
        givenByName.computeIfAbsent(module.name(), unused -> new LinkedHashSet<>()).add(file);
        givenRoots.add(rootOf(module));
      }
    }
  }

  /** The folder that the module's name implies, or else the file's own. */
  static Path rootOf(ModuleNode module) {
    Path file = Path.of(module.file());
    Path folder = file.resolveSibling("");
    Path root = folder;
    Path absolute = folder.toAbsolutePath().normalize();
    String name = module.name();
    for (int end = name.lastIndexOf('.'); end >= 0; end = name.lastIndexOf('.', end - 1)) {
      String qualifier = name.substring(name.lastIndexOf('.', end - 1) + 1, end);
      if (absolute == null || !String.valueOf(absolute.getFileName()).equals(qualifier)) {
        return folder;
      }
      absolute = absolute.getParent();
      root = root.resolve("..").normalize();
    }
    return root;
  }

  /** Looks in the importer's own folders, then among and beside the other given files. */
  Optional<Path> find(String module, Settings importer) {
    Optional<Path> found = firstIn(importer.searchPath(), module);
    if (found.isPresent()) {
      return found;
    }
    Set<Path> given = givenByName.getOrDefault(module, Set.of());
    if (!given.isEmpty()) {
      // Of several unrelated modules with this name, none is more likely to be meant.
      return given.size() == 1 ? given.stream().findFirst() : Optional.empty();
    }
    return firstIn(givenRoots, module);
  }

  private Optional<Path> firstIn(Collection<Path> folders, String module) {
    for (Path folder : folders) {
      Optional<Path> file =
          seenInFolder
              .computeIfAbsent(folder, unused -> new HashMap<>())
              .computeIfAbsent(module, unused -> fileIn(folder, module));
      if (file.isPresent()) {
        return file;
      }
    }
    return Optional.empty();
  }

  static Optional<Path> fileIn(Path folder, String module) {
    for (String extension : Source.HASKELL_EXTENSIONS) {
      Path file = folder.resolve(module.replace('.', '/') + extension).normalize();
      if (Files.isRegularFile(file)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }
}
