package io.hmflow.analyzer.check;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.explain.Explainer;
import io.hmflow.analyzer.link.Placed;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Rule;
import io.hmflow.api.Step;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.MatchFacts.Cause;
import io.hmflow.flow.summary.MatchFacts.Gap;
import io.hmflow.flow.summary.MatchFacts.Head;
import io.hmflow.flow.summary.MatchFacts.Shape;
import io.hmflow.infer.module.ValueInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The rule {@link Rule#MATCH_FAILURE}. A match that the user wrote is reported itself; for one in
 * the library or in a field selector, the uses that bring the constructor are.
 */
final class MatchFailures {
  private final LinkedProgram program;
  private final Arrivals arrivals;
  private final Explainer explainer;
  private final Map<Location, Finding> findings;

  /** A pattern for values on which a match fails, and its innermost constructor if it has one. */
  private record Witness(String pattern, Optional<Arrival> innermost) {}

  /** A constructor at a node of the linked graph. */
  private record Arrival(Name constructor, int node) {}

  private MatchFailures(LinkedProgram program, Map<Location, Finding> findings) {
    this.program = program;
    this.arrivals = program.arrivals();
    this.explainer = new Explainer(program.assembly(), program.flows().tracer());
    this.findings = findings;
  }

  /** At most one finding for each place. */
  static Collection<Finding> find(List<ModuleSummary> modules, List<LinkedProgram> programs) {
    Map<Location, Finding> findings = new HashMap<>();
    Set<ModuleSummary> reported = new HashSet<>(modules);
    for (LinkedProgram program : programs) {
      MatchFailures rule = new MatchFailures(program, findings);
      for (Placed at : program.flows().reachablePieces()) {
        if (!at.piece().isWritten()) {
          at.piece().matches().gaps().forEach(gap -> rule.blameUses(gap, at));
        } else if (reported.contains(program.assembly().module(at.piece().name().module()))) {
          rule.blameMatches(at);
        }
      }
    }
    return findings.values();
  }

  /** A missing case is a surer fault than a guard that may fail, so it is told first. */
  private void blameMatches(Placed at) {
    for (Cause cause : List.of(Cause.NO_CASE, Cause.FAILED_TEST)) {
      Map<Location, List<Witness>> failures = new HashMap<>();
      for (Gap gap : at.piece().matches().gaps()) {
        Location match = Problems.locationOf(gap.match());
        if (gap.cause() == cause && !findings.containsKey(match)) {
          for (Witness witness : witnessesOf(gap, at)) {
            failures.computeIfAbsent(match, unused -> new ArrayList<>()).add(witness);
          }
        }
      }
      failures.forEach(
          (match, witnesses) ->
              report(match, messageFor(cause, witnesses), witnesses.get(0).innermost()));
    }
  }

  /** One for each constructor that can arrive at the last condition, if the others hold. */
  private List<Witness> witnessesOf(Gap gap, Placed at) {
    List<Shape> conditions = Shape.conditionsOf(gap.shapes());
    if (conditions.isEmpty()) {
      return List.of(new Witness("_", Optional.empty()));
    }
    Shape last = conditions.remove(conditions.size() - 1);
    Map<Shape, Head> chosen = new HashMap<>();
    for (Shape condition : conditions) {
      Optional<Head> head = arrivals.firstOf(condition, at);
      if (head.isEmpty()) {
        return List.of();
      }
      chosen.put(condition, head.get());
    }
    ShapePrinter printer = new ShapePrinter(shape -> Objects.requireNonNull(chosen.get(shape)));
    List<Witness> witnesses = new ArrayList<>();
    for (Head head : last.heads()) {
      Arrival arrival = new Arrival(head.name(), at.node(last.node()));
      if (arrivals.of(head.name()).reaches(arrival.node())) {
        chosen.put(last, head);
        witnesses.add(new Witness(printer.print(gap.shapes()), Optional.of(arrival)));
      }
    }
    return witnesses;
  }

  private static String messageFor(Cause cause, List<Witness> witnesses) {
    String values =
        Wording.anyOf(
            witnesses.stream().map(each -> Wording.quote(each.pattern())).distinct().toList());
    if (cause == Cause.NO_CASE) {
      return "this match has no case for " + values + ", which can arrive; add one";
    }
    return witnesses.get(0).innermost().isEmpty()
        ? "every guard or literal of this match can fail; add a case that takes the rest"
        : "every guard or literal for " + values + " can fail; add a case that takes the rest";
  }

  /** The library's other gaps are ruled out by its own invariants, such as a tree's balance. */
  private void blameUses(Gap gap, Placed at) {
    Name binding = at.piece().name();
    boolean isSelector =
        gap.cause() != Cause.OUTSIDE_DOMAIN
            && program
                    .assembly()
                    .module(binding.module())
                    .moduleInterface()
                    .values()
                    .get(binding.text())
                instanceof ValueInfo.Selector;
    List<Shape> conditions = Shape.conditionsOf(gap.shapes());
    if ((isSelector || gap.cause() == Cause.OUTSIDE_DOMAIN)
        && !conditions.isEmpty()
        && conditions.stream().allMatch(condition -> arrivals.firstOf(condition, at).isPresent())) {
      Shape last = conditions.get(conditions.size() - 1);
      for (Head head : last.heads()) {
        blameUsesThatBring(
            head.name(),
            at.node(last.node()),
            isSelector ? "but has no such field" : "which fails on it");
      }
    }
  }

  private void blameUsesThatBring(Name constructor, int node, String fault) {
    for (int entrance : arrivals.of(constructor).entrancesTo(node)) {
      Optional<Explainer.NamedUse> use = explainer.useAt(entrance);
      if (use.isPresent() && !findings.containsKey(use.get().location())) {
        String message =
            Wording.quote(constructor.text())
                + " can arrive at "
                + Wording.quote(Wording.withoutInstance(use.get().name()))
                + ", "
                + fault
                + "; match on the value instead";
        report(use.get().location(), message, Optional.of(new Arrival(constructor, entrance)));
      }
    }
  }

  private void report(Location place, String message, Optional<Arrival> cause) {
    List<Step> path =
        cause
            .map(arrival -> arrivals.of(arrival.constructor()).traceTo(arrival.node()))
            .map(trace -> explainer.steps(trace, place))
            .orElse(List.of());
    findings.put(place, new Finding(Rule.MATCH_FAILURE, place, message, path));
  }
}
