package io.hmflow.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Lists;
import io.hmflow.core.check.CoreChecker;
import io.hmflow.syntax.Options;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks modules from text against the bundled library's sources, and holds their Core to its
 * checker.
 */
final class Program {
  static final Path LIBRARY = Path.of("../library/src/main/haskell");

  /** The library is the same for every test, and takes a second to check. */
  private static final Map<String, Optional<CheckedModule>> CHECKED_LIBRARY = new HashMap<>();

  private final Map<String, CheckedModule> modules = new HashMap<>();

  /** Checks a module, which later ones may import. Its diagnostics include those of parsing. */
  CheckedModule check(String source, CheckOptions options) {
    Parsed<ModuleSyntax> parsed =
        HaskellReader.read(SourceFile.of("Test.hs", source), Options.DEFAULT);
    assertThat(parsed.tree()).as("%s", parsed.diagnostics()).isPresent();
    CheckedModule checked = check(parsed.tree().orElseThrow(), options, this::find);
    modules.put(checked.moduleInterface().name(), checked);
    return new CheckedModule(
        Lists.concat(parsed.diagnostics(), checked.diagnostics()),
        checked.moduleInterface(),
        checked.core(),
        checked.foreignExports());
  }

  CheckedModule check(String source) {
    return check(source, CheckOptions.DEFAULT);
  }

  /** The Core of a module that must have no errors. */
  CoreModule core(String source) {
    CheckedModule checked = check(source);
    assertThat(checked.diagnostics()).isEmpty();
    return checked.core().orElseThrow();
  }

  private Optional<CheckedModule> find(String name) {
    return Optional.ofNullable(modules.get(name)).or(() -> library(name));
  }

  static Optional<CheckedModule> library(String name) {
    if (!CHECKED_LIBRARY.containsKey(name)) {
      Path file = LIBRARY.resolve(name.replace('.', '/') + ".hs");
      CHECKED_LIBRARY.put(name, Optional.empty());
      if (Files.exists(file)) {
        ModuleSyntax syntax =
            HaskellReader.read(SourceFile.of(name, read(file)), Options.DEFAULT)
                .tree()
                .orElseThrow();
        CHECKED_LIBRARY.put(
            name, Optional.of(check(syntax, new CheckOptions(false, false), Program::library)));
      }
    }
    return CHECKED_LIBRARY.getOrDefault(name, Optional.empty());
  }

  private static CheckedModule check(
      ModuleSyntax syntax, CheckOptions options, Function<String, Optional<CheckedModule>> others) {
    CheckedModule checked =
        HaskellChecker.check(
            syntax, name -> others.apply(name).map(CheckedModule::moduleInterface), options);
    CoreChecker checker =
        new CoreChecker(name -> others.apply(name).flatMap(CheckedModule::core).orElseThrow());
    checked.core().ifPresent(core -> assertThat(checker.faults(core)).isEmpty());
    return checked;
  }

  /** The Haskell files under a folder, in order. */
  static List<Path> filesUnder(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".hs")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
