package io.hmflow.analyzer.check;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Rule;
import io.hmflow.core.Label;
import io.hmflow.core.SourceMap;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rule {@link Rule#POLYMORPHIC_LOOP_CALL}. */
final class PolymorphicLoopCalls {
  private PolymorphicLoopCalls() {}

  static Collection<Finding> find(List<ModuleSummary> modules, List<LinkedProgram> programs) {
    Map<Location, Finding> findings = new HashMap<>();
    for (LinkedProgram program : programs) {
      for (ModuleSummary module : modules.stream().filter(program::has).toList()) {
        for (int call : module.sourceFacts().loopCalls()) {
          findAt(call, module, program)
              .ifPresent(finding -> findings.putIfAbsent(finding.location(), finding));
        }
      }
    }
    return findings.values();
  }

  /** A function that returns a function is two targets, but each argument still has one. */
  private static Optional<Finding> findAt(int index, ModuleSummary module, LinkedProgram program) {
    SourceMap.CallInfo call = module.sourceMap().calls().get(index);
    if (call.isImplicit() || !program.flows().isReachable(call.owner())) {
      return Optional.empty();
    }
    return program.flows().receivers(module.name(), index).stream()
        .filter(targets -> targets.size() > 1 || targets.contains(Label.OUTSIDE))
        .findFirst()
        .map(targets -> targets.stream().map(target -> describe(target, program)).toList())
        .map(
            targets ->
                new Finding(
                    Rule.POLYMORPHIC_LOOP_CALL,
                    Problems.locationOf(call.span()),
                    "from one iteration to the next this call can invoke "
                        + Wording.anyOf(targets)
                        + ", so it cannot be inlined; if the loop is hot, choose the function outside it",
                    List.of()));
  }

  private static String describe(Label target, LinkedProgram program) {
    if (target.equals(Label.OUTSIDE)) {
      return "any function that is passed in";
    }
    ModuleSummary home = program.assembly().module(target.module());
    SourceMap.LabelInfo function = home.sourceMap().labels().get(target.index());
    String name = Wording.quote(Wording.withoutModule(function.name(), function.owner()));
    return home.role() == ModuleSummary.Role.USER
        ? name + " (line " + function.span().line() + ")"
        : name;
  }
}
