package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.core.CoreModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Gathers what became of each module into a {@link Build}, or refuses it. */
final class BuildResults {
  private final Map<ModuleNode, Analysed> results;
  private final List<Problem> problems = new ArrayList<>();

  BuildResults(Map<ModuleNode, Analysed> results, ImportErrors errors, List<Problem> earlier) {
    this.results = results;
    problems.addAll(earlier);
    results.forEach(
        (module, result) -> {
          problems.addAll(errors.of(module));
          problems.addAll(result.problems());
        });
  }

  /** {@code inputs} parallels {@code given}, or is empty if nothing is to be a root. */
  Build assemble(ImportGraph graph, List<ModuleNode> given, List<Input> inputs, Options options) {
    Map<ModuleSummary, Input.Exposure> exposures = new LinkedHashMap<>();
    for (int i = 0; i < given.size(); i++) {
      Input.Exposure exposure = inputs.isEmpty() ? Input.Exposure.NEVER : inputs.get(i).exposure();
      resultOf(given.get(i)).summary().ifPresent(summary -> exposures.put(summary, exposure));
    }
    List<ModuleSummary> givenSummaries = List.copyOf(exposures.keySet());
    if (!problems.isEmpty() && (!exposeSurvivors(exposures) || !options.keepsGoing())) {
      throw new Refusal(problems);
    }
    Assembler assembler = new Assembler(options.roots(), exposures);
    List<Assembly> programs = new ArrayList<>();
    for (Map<String, ModuleNode> program : graph.programs()) {
      Map<String, ModuleSummary> modules = new TreeMap<>();
      List<CoreModule> core = new ArrayList<>();
      for (ModuleNode module : program.values()) {
        resultOf(module).summary().ifPresent(summary -> modules.put(summary.name(), summary));
        resultOf(module).core().ifPresent(core::add);
      }
      programs.add(assembler.assemble(modules, core));
    }
    assembler.finish();
    Set<ModuleSummary> reused = new HashSet<>();
    for (Analysed result : results.values()) {
      result.summary().filter(unused -> result.isReused()).ifPresent(reused::add);
    }
    return new Build(programs, givenSummaries, reused, List.copyOf(problems), options.threads());
  }

  /** What was left out may use anything that the rest exports. Says whether anything is left. */
  private boolean exposeSurvivors(Map<ModuleSummary, Input.Exposure> exposures) {
    boolean anySurvives = false;
    for (Analysed result : results.values()) {
      Optional<ModuleSummary> survivor =
          result.summary().filter(summary -> summary.role() == ModuleSummary.Role.USER);
      survivor.ifPresent(summary -> exposures.put(summary, Input.Exposure.ALWAYS));
      anySurvives |= survivor.isPresent();
    }
    return anySurvives;
  }

  private Analysed resultOf(ModuleNode module) {
    return Objects.requireNonNull(results.get(module));
  }
}
