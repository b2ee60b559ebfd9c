package io.hmflow.analyzer.check;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.link.Placed;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Finding;
import io.hmflow.api.Rule;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.MatchFacts.Branch;
import io.hmflow.flow.summary.MatchFacts.Shape;
import io.hmflow.syntax.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rule {@link Rule#UNREACHABLE_BRANCH}. */
final class UnreachableBranches {
  private final Map<Span, Name> awaited = new HashMap<>();
  private final Set<Span> taken = new HashSet<>();

  private UnreachableBranches() {}

  static List<Finding> find(List<ModuleSummary> modules, List<LinkedProgram> programs) {
    UnreachableBranches rule = new UnreachableBranches();
    Set<ModuleSummary> reported = new HashSet<>(modules);
    for (LinkedProgram program : programs) {
      for (Placed at : program.flows().reachablePieces()) {
        if (reported.contains(program.assembly().module(at.piece().name().module()))) {
          at.piece().matches().branches().forEach(branch -> rule.judge(branch, at, program));
        }
      }
    }
    rule.awaited.keySet().removeAll(rule.taken);
    return rule.awaited.entrySet().stream()
        .map(each -> findingFor(each.getKey(), each.getValue()))
        .toList();
  }

  /** Where nothing arrives at all, the function is never called, which is another rule's news. */
  private void judge(Branch branch, Placed at, LinkedProgram program) {
    for (Shape condition : Shape.conditionsOf(branch.shapes())) {
      if (program.arrivals().firstOf(condition, at).isEmpty()) {
        if (program.flows().hasValues(at.node(condition.node()))) {
          awaited.putIfAbsent(branch.clause(), condition.heads().get(0).name());
        }
        return;
      }
    }
    taken.add(branch.clause());
  }

  private static Finding findingFor(Span clause, Name constructor) {
    return new Finding(
        Rule.UNREACHABLE_BRANCH,
        Problems.locationOf(clause),
        Wording.quote(constructor.text())
            + " never arrives at this case; delete the case, or build the value that it waits for",
        List.of());
  }
}
