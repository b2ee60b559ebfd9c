package io.hmflow.analyzer.query;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.link.ProgramFlows;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import java.util.Optional;

/** One program with its flows, from whichever analysis. */
public record SolvedProgram(Assembly assembly, Flows flows) {
  /** The whole flow graph, which can tell more than a baseline does. */
  Optional<LinkedFlows> linked() {
    return flows instanceof ProgramFlows own ? Optional.of(own.whole()) : Optional.empty();
  }

  /** The module that has the label; none has {@link Label#OUTSIDE}. */
  Optional<ModuleSummary> homeOf(Label label) {
    return Optional.ofNullable(assembly.modules().get(label.module()));
  }
}
