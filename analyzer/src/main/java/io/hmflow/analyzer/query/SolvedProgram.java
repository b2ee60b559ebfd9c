package io.hmflow.analyzer.query;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import java.util.Optional;

/**
 * One program with its flows.
 *
 * @param linked the same flows if they come from flow types, which can tell more than a baseline
 */
public record SolvedProgram(Assembly assembly, Flows flows, Optional<LinkedFlows> linked) {

  public static SolvedProgram of(Assembly assembly, LinkedFlows flows) {
    return new SolvedProgram(assembly, flows, Optional.of(flows));
  }

  /** The module that has the label; none has {@link Label#OUTSIDE}. */
  Optional<ModuleSummary> homeOf(Label label) {
    return Optional.ofNullable(assembly.modules().get(label.module()));
  }
}
