package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.syntax.Dialect;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the paths that a user gives into sources. */
final class Inputs {
  private static final Set<String> BUILD_FOLDERS = Set.of("dist", "dist-newstyle", "node_modules");

  private final Settings settings;
  private final Map<Path, Input> inputs = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  private Inputs(Settings settings) {
    this.settings = settings;
  }

  static List<Input> of(List<Path> paths, Options options) {
    Inputs found = new Inputs(settingsOf(options));
    if (paths.isEmpty()) {
      found.problems.add(Problems.unlocated("usage", "no file or folder was given"));
    }
    for (Path path : paths) {
      found.add(path.normalize());
    }
    if (!found.problems.isEmpty()) {
      throw new Refusal(found.problems);
    }
    return List.copyOf(found.inputs.values());
  }

  static Settings settingsOf(Options options) {
    for (String extension : options.extensions()) {
      if (!Dialect.isKnown(extension)) {
        throw new Refusal(
            Problems.unlocated("unknown-extension", "unknown extension -X" + extension));
      }
    }
    return new Settings(
        new io.hmflow.syntax.Options(
            options.extensions(), options.includeDirectories(), options.defines()),
        options.importDirectories());
  }

  private void add(Path path) {
    try {
      if (Files.isDirectory(path)) {
        addFolder(path);
      } else if (isSource(path) || !Files.exists(path)) {
        addFile(path, settings, Input.Exposure.WITHOUT_MAIN);
      } else {
        problems.add(
            Problems.unlocated("usage", path + " is not a .hs, .lhs or .lam file, nor a folder"));
      }
    } catch (IOException failure) {
      problems.add(Problems.ofFile("read", path, failure));
    }
  }

  private void addFile(Path file, Settings read, Input.Exposure exposure) throws IOException {
    Path key = file.toAbsolutePath().normalize();
    if (!inputs.containsKey(key)) {
      inputs.put(key, new Input(Source.read(file, read), exposure));
    }
  }

  private void addFolder(Path folder) throws IOException {
    List<Path> files = sourcesUnder(folder);
    if (files.isEmpty()) {
      String shown = folder.toString().isEmpty() ? "this folder" : folder.toString();
      problems.add(Problems.unlocated("usage", "there is no .hs, .lhs or .lam file in " + shown));
    }
    for (Path file : files) {
      addFile(file, settings, Input.Exposure.WITHOUT_MAIN);
    }
  }

  private static List<Path> sourcesUnder(Path folder) throws IOException {
    Path real = folder.toRealPath();
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        real,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(real) && (isHidden(inner) || BUILD_FOLDERS.contains(nameOf(inner)))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isSource(file) && !isHidden(file) && Files.isRegularFile(file)) {
              files.add(folder.resolve(real.relativize(file)));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(files);
    return files;
  }

  private static boolean isSource(Path file) {
    String name = nameOf(file);
    return name.endsWith(Source.CALCULUS_EXTENSION)
        || Source.HASKELL_EXTENSIONS.stream().anyMatch(name::endsWith);
  }

  private static boolean isHidden(Path path) {
    return nameOf(path).startsWith(".");
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }
}
