package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.LabelTable;
import io.hmflow.baselines.erased.Program;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The flows that happened in one run. A binding counts as reachable if it was evaluated. */
public final class Observations implements Flows {
  final Program program;
  final LabelTable values;
  final LabelTable targets;
  final BitSet entered = new BitSet();
  final Set<MatchFailure> failures = new LinkedHashSet<>();

  Observations(Program program) {
    this.program = program;
    this.values = new LabelTable(program, program.points());
    this.targets = new LabelTable(program, program.calls());
  }

  @Override
  public List<Label> values(String module, int point) {
    return values.get(module, point);
  }

  @Override
  public List<Label> targets(String module, int call) {
    return targets.get(module, call);
  }

  @Override
  public boolean isReachable(Name binding) {
    return entered.get(program.binding(binding));
  }

  /** The matches that failed, caught or not, in the order in which they first did. */
  public List<MatchFailure> matchFailures() {
    return List.copyOf(failures);
  }
}
