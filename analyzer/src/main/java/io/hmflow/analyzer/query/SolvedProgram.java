package io.hmflow.analyzer.query;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One program with its flows.
 *
 * @param calledFromOutside the functions that code without source may call; an analysis that cannot
 *     tell leaves it empty, and then any function may be
 */
public record SolvedProgram(
    Assembly assembly, Flows flows, Optional<Supplier<Set<Label>>> calledFromOutside) {

  public static SolvedProgram of(Assembly assembly, LinkedFlows flows) {
    return new SolvedProgram(assembly, flows, Optional.of(flows::calledFromOutside));
  }

  /** The module that has the label; none has {@link Label#OUTSIDE}. */
  Optional<ModuleSummary> homeOf(Label label) {
    return Optional.ofNullable(assembly.modules().get(label.module()));
  }
}
