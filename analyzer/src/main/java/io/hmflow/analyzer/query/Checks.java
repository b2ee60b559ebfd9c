package io.hmflow.analyzer.query;

import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Rule;
import io.hmflow.core.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Applies the rules to the user's modules. Code is at fault if it is so in any program that has it.
 */
final class Checks {
  private final List<ModuleView> modules;
  private final IdentityHashMap<SolvedProgram, MatchChecker> matchCheckers =
      new IdentityHashMap<>();

  Checks(List<ModuleView> modules) {
    this.modules = modules;
  }

  List<Finding> findings(Set<Rule> rules) {
    List<Finding> findings = new ArrayList<>();
    if (rules.contains(Rule.MATCH_FAILURE)) {
      findings.addAll(matchFailures());
    }
    if (rules.contains(Rule.UNREACHABLE_BRANCH)) {
      findings.addAll(unreachableBranches());
    }
    findings.sort(Comparator.comparing(Finding::location).thenComparing(Finding::rule));
    return List.copyOf(findings);
  }

  private Collection<Finding> matchFailures() {
    Map<Location, Finding> findings = new HashMap<>();
    for (MatchChecker checker : matchCheckers()) {
      checker.failures().forEach(finding -> findings.putIfAbsent(finding.location(), finding));
    }
    return findings.values();
  }

  /** A case is unreachable only if it is so in every program that reaches its binding. */
  private List<Finding> unreachableBranches() {
    Map<Location, Optional<Name>> missing = new HashMap<>();
    for (MatchChecker checker : matchCheckers()) {
      checker
          .branches()
          .forEach(
              (clause, absent) ->
                  missing.merge(clause, absent, (one, other) -> other.isEmpty() ? other : one));
    }
    List<Finding> findings = new ArrayList<>();
    missing.forEach(
        (clause, absent) ->
            absent.ifPresent(
                constructor ->
                    findings.add(
                        new Finding(
                            Rule.UNREACHABLE_BRANCH,
                            clause,
                            "‘" + constructor.text() + "’ never arrives at this case",
                            List.of()))));
    return findings;
  }

  private List<MatchChecker> matchCheckers() {
    Set<MatchChecker> checkers = new LinkedHashSet<>();
    for (ModuleView view : modules) {
      for (SolvedProgram program : view.programs()) {
        checkers.add(
            matchCheckers.computeIfAbsent(program, unused -> new MatchChecker(view, program)));
      }
    }
    return List.copyOf(checkers);
  }
}
