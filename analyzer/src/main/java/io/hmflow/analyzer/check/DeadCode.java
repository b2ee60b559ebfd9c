package io.hmflow.analyzer.check;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Finding;
import io.hmflow.api.Rule;
import io.hmflow.core.SourceMap;
import java.util.ArrayList;
import java.util.List;

/** The rule {@link Rule#DEAD_CODE}. A source map lists only the bindings that the user wrote. */
final class DeadCode {
  private DeadCode() {}

  static List<Finding> find(List<ModuleSummary> modules, List<LinkedProgram> programs) {
    List<Finding> findings = new ArrayList<>();
    for (ModuleSummary module : modules) {
      List<LinkedProgram> users = programs.stream().filter(program -> program.has(module)).toList();
      for (SourceMap.BindingInfo binding : module.sourceMap().bindings()) {
        if (binding.kind() != SourceMap.BindingKind.LOCAL
            && !users.isEmpty()
            && users.stream().noneMatch(program -> program.flows().isReachable(binding.owner()))) {
          findings.add(
              new Finding(
                  Rule.DEAD_CODE,
                  Problems.locationOf(binding.span()),
                  messageFor(binding),
                  List.of()));
        }
      }
    }
    return findings;
  }

  private static String messageFor(SourceMap.BindingInfo binding) {
    String name = Wording.quote(binding.owner().text());
    return binding.kind() == SourceMap.BindingKind.METHOD
        ? "no live code uses the method " + name + "; delete it, unless its class needs it"
        : "no live code uses " + name + "; delete it";
  }
}
