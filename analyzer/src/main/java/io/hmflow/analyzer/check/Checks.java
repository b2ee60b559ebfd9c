package io.hmflow.analyzer.check;

import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.api.Finding;
import io.hmflow.api.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Applies the rules. Of a module that several programs share, code is unused if none of them uses
 * it, and fails if it does so in any.
 */
public final class Checks {
  private Checks() {}

  /** The findings that no comment silences, in source order. */
  public static List<Finding> findings(
      Set<Rule> rules, List<ModuleSummary> modules, List<LinkedProgram> programs) {
    Set<SourceFacts.Silence> silences = new HashSet<>();
    modules.forEach(module -> silences.addAll(module.sourceFacts().silences()));
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : rules) {
      findings.addAll(apply(rule, modules, programs));
    }
    findings.removeIf(
        finding ->
            silences.contains(
                new SourceFacts.Silence(
                    finding.rule().id(), finding.location().file(), finding.location().line())));
    findings.sort(
        Comparator.comparing(Finding::location)
            .thenComparing(Finding::rule)
            .thenComparing(Finding::message));
    return List.copyOf(findings);
  }

  private static Collection<Finding> apply(
      Rule rule, List<ModuleSummary> modules, List<LinkedProgram> programs) {
    return switch (rule) {
      case DEAD_CODE -> DeadCode.find(modules, programs);
      case NEVER_CALLED -> NeverCalled.find(modules, programs);
      case UNUSED_BINDING -> UnusedBindings.find(modules);
      case MATCH_FAILURE -> MatchFailures.find(modules, programs);
      case UNREACHABLE_BRANCH -> UnreachableBranches.find(modules, programs);
      case POLYMORPHIC_LOOP_CALL -> PolymorphicLoopCalls.find(modules, programs);
    };
  }
}
