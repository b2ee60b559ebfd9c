package io.hmflow.analyzer.check;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.api.Finding;
import io.hmflow.api.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rule {@link Rule#UNUSED_BINDING}. */
final class UnusedBindings {
  private UnusedBindings() {}

  static List<Finding> find(List<ModuleSummary> modules) {
    List<Finding> findings = new ArrayList<>();
    for (ModuleSummary module : modules) {
      for (SourceFacts.UnreadVariable variable : module.sourceFacts().unreadVariables()) {
        if (!variable.name().startsWith("_")) {
          String message =
              Wording.quote(variable.name())
                  + " is never used; "
                  + (variable.isLetBound() ? "delete it" : "replace it with `_`")
                  + ", or start its name with `_`";
          findings.add(
              new Finding(
                  Rule.UNUSED_BINDING, Problems.locationOf(variable.place()), message, List.of()));
        }
      }
    }
    return findings;
  }
}
