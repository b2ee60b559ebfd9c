package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.baselines.interpreter.Host;
import io.hmflow.baselines.interpreter.Interpreter;
import io.hmflow.baselines.interpreter.Run;
import io.hmflow.baselines.interpreter.RunOptions;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.baselines.interpreter.Verifier;
import io.hmflow.core.CoreModule;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Flows;
import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import io.hmflow.infer.CalculusChecker;
import io.hmflow.infer.CheckOptions;
import io.hmflow.infer.CheckedModule;
import io.hmflow.infer.HaskellChecker;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Options;
import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.lambda.LambdaReader;
import io.hmflow.tests.generate.GeneratedProgram;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A generated program in Core.
 *
 * @param own its modules, each after those that it imports
 * @param library the library modules that it may use, which are checked once for all programs
 */
public record CheckedProgram(List<CoreModule> own, Assembly library) {
  public static final Roots ROOTS = new Roots(List.of(new Name("Main", "main")), List.of());

  private static final Assembly NO_LIBRARY = new Assembly(Map.of(), ROOTS, List.of());
  private static final long STEP_LIMIT = 20_000;
  private static final long STACK_BYTES = 1L << 27;

  /** Checks a program, and fails if the checker finds any error in it. */
  public static CheckedProgram of(GeneratedProgram program) {
    SourceFile first = program.files().get(0);
    if (first.name().endsWith(".lam")) {
      CheckedModule checked = CalculusChecker.check(treeOf(LambdaReader.read(first)));
      return new CheckedProgram(List.of(coreOf(checked)), NO_LIBRARY);
    }
    Assembly library = CheckedLibrary.INSTANCE;
    Map<String, ModuleInterface> interfaces = new HashMap<>();
    library.modules().forEach((name, summary) -> interfaces.put(name, summary.moduleInterface()));
    List<CoreModule> own = new ArrayList<>();
    for (SourceFile file : program.files()) {
      CheckedModule checked =
          HaskellChecker.check(
              treeOf(HaskellReader.read(file, Options.DEFAULT)),
              name -> Optional.ofNullable(interfaces.get(name)),
              CheckOptions.DEFAULT);
      own.add(coreOf(checked));
      interfaces.put(checked.moduleInterface().name(), checked.moduleInterface());
    }
    return new CheckedProgram(own, library);
  }

  static <T> T treeOf(Parsed<T> parsed) {
    assertThat(parsed.diagnostics()).isEmpty();
    return parsed.tree().orElseThrow();
  }

  private static CoreModule coreOf(CheckedModule checked) {
    assertThat(checked.diagnostics()).isEmpty();
    return checked.core().orElseThrow();
  }

  /** The library's modules, then its own. */
  public List<CoreModule> core() {
    return Stream.concat(library.core().stream(), own.stream()).toList();
  }

  public CoreModule module(String name) {
    return core().stream().filter(module -> module.name().equals(name)).findFirst().orElseThrow();
  }

  /** A table of the declarations of all its modules. */
  public DeclarationTable declarations() {
    DeclarationTable table = new DeclarationTable(name -> module(name).declarations());
    own.forEach(module -> table.add(module.declarations()));
    return table;
  }

  /** A recorded run, without input or output. It is cut short if it goes on for long. */
  public Run run(Strategy strategy) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Host host =
        new Host(
            InputStream.nullInputStream(),
            nowhere,
            nowhere,
            "main",
            List.of(),
            Map.of(),
            Path.of(""));
    return Interpreter.run(
        core(), ROOTS, new RunOptions(strategy, STEP_LIMIT, true, STACK_BYTES), host);
  }

  /** The flows of a run, in the library too, that are not among those predicted. */
  public List<Diagnostic> unpredicted(Run run, Flows predicted) {
    Set<String> modules = core().stream().map(CoreModule::name).collect(Collectors.toSet());
    return Verifier.unpredicted(run.observations(), predicted, modules);
  }
}
