package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.Reliance;
import io.hmflow.api.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Holds a summary against the summaries that it depends on. */
final class Staleness {
  private Staleness() {}

  /** Whether analysing the same source again would give the same; see Note [Reliance]. */
  static boolean isReusable(
      ModuleSummary summary, Function<String, Optional<ModuleSummary>> current) {
    for (Map.Entry<String, String> then : summary.provenance().dependencies().entrySet()) {
      Optional<ModuleSummary> now = current.apply(then.getKey());
      if (now.isEmpty()) {
        return false;
      }
      if (!now.get().fingerprint().equals(then.getValue())) {
        Reliance reliance = summary.reliances().get(then.getKey());
        if (reliance == null || !reliance.isMetBy(now.get())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Why the summary no longer holds: at most one problem. */
  static List<Problem> of(
      ModuleSummary summary, Function<String, Optional<ModuleSummary>> current) {
    // Imports first: the other dependencies are reached through them.
    Map<String, String> dependencies = summary.provenance().dependencies();
    Set<String> names = new LinkedHashSet<>(summary.imports());
    names.addAll(dependencies.keySet());
    for (String name : names) {
      Optional<ModuleSummary> dependency = current.apply(name);
      if (dependency.isEmpty()) {
        return List.of(
            Problems.unlocated(
                "missing-summary",
                "there is no summary of " + name + ", which " + summary.name() + " imports"));
      }
      if (!dependency.get().fingerprint().equals(dependencies.get(name))) {
        return List.of(
            Problems.unlocated(
                "stale-summary",
                "the summary of " + summary.name() + " is stale: " + name + " has changed since",
                "compile " + summary.file() + " again"));
      }
    }
    return List.of();
  }
}
