package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.project.ProjectReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the paths that a user gives into sources. */
final class Inputs {
  private final Options options;
  private final Settings settings;
  private final Map<Path, Input> sources = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Problem> missing = new ArrayList<>();

  /** Refuses paths that cannot be read. */
  Inputs(List<Path> paths, Options options) {
    this.options = options;
    this.settings = settingsOf(options);
    for (Path path : paths) {
      add(path.normalize());
    }
    if (sources.isEmpty() && problems.isEmpty()) {
      problems.addAll(
          missing.isEmpty()
              ? List.of(Problems.unlocated("usage", "no source was given"))
              : missing);
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
  }

  List<Input> sources() {
    return List.copyOf(sources.values());
  }

  /** The modules that a package lists and does not have. The others can still be analysed. */
  List<Problem> missing() {
    return missing;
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

  void report(Problem problem) {
    problems.add(problem);
  }

  void reportMissing(Problem problem) {
    missing.add(problem);
  }

  /** The first to add a file decides how it is read. */
  void addFile(Path file, Settings read, Input.Exposure exposure) throws IOException {
    Path key = file.toAbsolutePath().normalize();
    if (!sources.containsKey(key)) {
      sources.put(key, new Input(Source.read(file, read, options), exposure));
    }
  }

  private void add(Path path) {
    try {
      if (Files.isDirectory(path)) {
        if (!addFolder(path)) {
          String shown = path.toString().isEmpty() ? "this folder" : path.toString();
          report(Problems.unlocated("usage", "there is no .hs, .lhs or .lam file in " + shown));
        }
      } else if (path.toString().endsWith(".cabal") || path.endsWith("package.yaml")) {
        PackageInputs.addTo(this, path, settings);
      } else if (SourceFolders.isSource(path) || !Files.exists(path)) {
        addFile(path, settings, Input.Exposure.WITHOUT_MAIN);
      } else {
        report(
            Problems.unlocated(
                "usage", path + " is not a .hs, .lhs, .lam or .cabal file, nor a folder"));
      }
    } catch (IOException failure) {
      report(Problems.ofFile("read", path, failure));
    }
  }

  /** Says whether the folder had anything to add. */
  private boolean addFolder(Path folder) throws IOException {
    List<Path> descriptions = ProjectReader.find(folder);
    for (Path description : descriptions) {
      PackageInputs.addTo(this, description, settings);
    }
    boolean hasAny = !descriptions.isEmpty();
    for (Path entry : hasAny ? List.<Path>of() : SourceFolders.entriesOf(folder)) {
      if (Files.isDirectory(entry)) {
        hasAny |= addFolder(entry);
      } else {
        addFile(entry, settings, Input.Exposure.WITHOUT_MAIN);
        hasAny = true;
      }
    }
    return hasAny;
  }
}
