package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Problem;
import io.hmflow.core.CoreModule;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each program of a build its roots. */
final class Assembler {
  private final List<String> namedRoots;
  private final Set<String> unmatchedRoots;
  private final Map<ModuleSummary, Input.Exposure> exposures;
  private final boolean hasMain;

  /** {@code exposures} has the modules that were given. */
  Assembler(List<String> namedRoots, Map<ModuleSummary, Input.Exposure> exposures) {
    this.namedRoots = namedRoots;
    this.unmatchedRoots = new LinkedHashSet<>(namedRoots);
    this.exposures = exposures;
    this.hasMain = exposures.keySet().stream().anyMatch(RootSelection::hasMain);
  }

  Assembly assemble(Map<String, ModuleSummary> modules, List<CoreModule> core) {
    RootSelection selection = new RootSelection(modules);
    for (String root : namedRoots) {
      if (selection.addNamed(root)) {
        unmatchedRoots.remove(root);
      }
    }
    if (namedRoots.isEmpty()) {
      selection.addMain();
    }
    for (ModuleSummary module : modules.values()) {
      Input.Exposure exposure = exposures.getOrDefault(module, Input.Exposure.NEVER);
      boolean isLibrary =
          exposure == Input.Exposure.ALWAYS
              || (exposure == Input.Exposure.WITHOUT_MAIN && !hasMain);
      if (isLibrary && namedRoots.isEmpty()) {
        selection.addModule(module);
      }
    }
    return new Assembly(
        Collections.unmodifiableMap(new LinkedHashMap<>(modules)), selection.roots(), core);
  }

  /** Refuses the roots that no program had. */
  void finish() {
    if (!unmatchedRoots.isEmpty()) {
      throw new Refusal(unmatchedRoots.stream().map(Assembler::unknownRoot).toList());
    }
  }

  private static Problem unknownRoot(String root) {
    return Problems.unlocated(
        "unknown-root",
        "there is no module or top-level binding `" + root + "` to use as a root",
        "a binding is named with its module, as in Main.main");
  }
}
