package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.project.Component;
import io.hmflow.syntax.project.Project;
import io.hmflow.syntax.project.ProjectReader;
import io.hmflow.syntax.project.Word;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The sources of a package, as its {@code .cabal} file or {@code package.yaml} describes them. */
final class PackageInputs {
  private static final String PATHS_PREFIX = "Paths_";
  private static final String PATHS_STUB =
      """
      module %s where
      import Data.Version (Version)
      version :: Version
      getBinDir, getLibDir, getDynLibDir, getDataDir, getLibexecDir, getSysconfDir :: IO FilePath
      getDataFileName :: FilePath -> IO FilePath
      """;

  private final Inputs inputs;
  private final SourceFile description;
  private final Settings given;

  private PackageInputs(Inputs inputs, SourceFile description, Settings given) {
    this.inputs = inputs;
    this.description = description;
    this.given = given;
  }

  /** Adds every component; {@code given} has the command line's flags, which come last. */
  static void addTo(Inputs inputs, Path file, Settings given) throws IOException {
    new PackageInputs(inputs, SourceFile.read(file), given).add();
  }

  /** A stub for the module that Cabal generates for each package. */
  static Optional<Source> generatedModule(String name) {
    if (!name.startsWith(PATHS_PREFIX)) {
      return Optional.empty();
    }
    byte[] text = PATHS_STUB.replace("%s", name).getBytes(StandardCharsets.UTF_8);
    return Optional.of(
        Source.of("<generated>/" + name + Source.STUB_EXTENSION, text, Settings.PLAIN));
  }

  private void add() throws IOException {
    Parsed<Project> parsed = ProjectReader.read(description);
    parsed.diagnostics().forEach(this::report);
    if (parsed.tree().isEmpty()) {
      return;
    }
    Project project = parsed.tree().get();
    if (project.components().isEmpty()) {
      inputs.report(
          Problems.unlocated("usage", description.name() + " describes nothing to build"));
    }
    // A file that a library shares with a program is read with the library's flags.
    List<Component> components = new ArrayList<>(project.components());
    components.sort(Comparator.comparing(component -> component.kind() != Component.Kind.LIBRARY));
    for (Component component : components) {
      addComponent(component, settingsOf(component, project));
    }
  }

  private Settings settingsOf(Component component, Project project) {
    List<Path> searchPath = new ArrayList<>(component.sourceDirectories());
    project
        .librariesUsedBy(component)
        .forEach(library -> searchPath.addAll(library.sourceDirectories()));
    searchPath.addAll(given.searchPath());
    return new Settings(component.options().followedBy(given.flags()), searchPath);
  }

  private void addComponent(Component component, Settings settings) throws IOException {
    if (component.mainFile().isPresent()) {
      Word main = component.mainFile().get();
      Optional<Path> file =
          component.sourceDirectories().stream()
              .map(folder -> folder.resolve(main.text()).normalize())
              .filter(Files::isRegularFile)
              .findFirst();
      addFound(file, main, settings, Input.Exposure.ALWAYS);
    }
    for (Word module : component.exposedModules().orElse(List.of())) {
      addModule(module, component, settings, Input.Exposure.ALWAYS);
    }
    for (Word module : component.otherModules()) {
      addModule(module, component, settings, Input.Exposure.NEVER);
    }
    if (component.exposedModules().isEmpty()) {
      for (Path folder : component.sourceDirectories()) {
        for (Path file :
            Files.isDirectory(folder) ? SourceFolders.filesUnder(folder) : List.<Path>of()) {
          inputs.addFile(file.normalize(), settings, Input.Exposure.ALWAYS);
        }
      }
    }
  }

  private void addModule(
      Word module, Component component, Settings settings, Input.Exposure exposure)
      throws IOException {
    Optional<Path> file =
        component.sourceDirectories().stream()
            .flatMap(folder -> ImportSearch.fileIn(folder, module.text()).stream())
            .findFirst();
    if (file.isPresent() || generatedModule(module.text()).isEmpty()) {
      addFound(file, module, settings, exposure);
    }
  }

  private void addFound(Optional<Path> file, Word named, Settings settings, Input.Exposure exposure)
      throws IOException {
    if (file.isPresent()) {
      inputs.addFile(file.get(), settings, exposure);
    } else {
      inputs.reportMissing(
          Problems.of(
              new Diagnostic(
                  named.span(),
                  "missing-module",
                  "cannot find `" + named.text() + "` in the source folders",
                  "if a tool such as alex or happy generates it, put the generated .hs file there"),
              List.of(description)));
    }
  }

  private void report(Diagnostic diagnostic) {
    inputs.report(Problems.of(diagnostic, List.of(description)));
  }
}
