package io.hmflow.analyzer.query;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.link.Placed;
import io.hmflow.analyzer.link.Trace;
import io.hmflow.analyzer.link.Tracer;
import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Rule;
import io.hmflow.core.Builtins;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.MatchFacts;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.ValueInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The two rules about matches, for one program: which constructors can arrive where. */
final class MatchChecker {

  private final SolvedProgram program;
  private final LinkedFlows flows;
  private final Explainer explainer;
  private final Map<Name, Tracer.Pursuit> pursuits = new HashMap<>();

  /** A constructor, and its way to a node. */
  private record Arrival(Name constructor, Trace trace) {}

  MatchChecker(ModuleView anyView, SolvedProgram program) {

    this.program = program;
    this.flows = program.linked().orElseThrow();
    this.explainer = new Explainer(anyView, program, flows.tracer());
  }

  /** At most one finding for each place. */
  Collection<Finding> failures() {
    Map<Location, Finding> findings = new TreeMap<>();
    for (Placed at : flows.reachablePieces()) {
      for (MatchFacts.Gap gap : at.piece().matches().gaps()) {
        Location match = Problems.locationOf(gap.match());
        if (at.piece().isWritten()) {
          if (!findings.containsKey(match) && canHappen(gap.conditions(), at)) {
            findings.put(match, failureAt(match, gap, at));
          }
        } else if (isCallersFault(gap, at) && canHappen(gap.conditions(), at)) {
          blameUses(gap, at).forEach(finding -> findings.putIfAbsent(finding.location(), finding));
        }
      }
    }
    return findings.values();
  }

  /** The library's other gaps are ruled out by its own invariants, such as a tree's balance. */
  private boolean isCallersFault(MatchFacts.Gap gap, Placed at) {
    Name binding = at.piece().name();
    ModuleInterface home = program.assembly().module(binding.module()).moduleInterface();
    return !gap.conditions().isEmpty()
        && (gap.isDeclared() || home.values().get(binding.text()) instanceof ValueInfo.Selector);
  }

  private Finding failureAt(Location match, MatchFacts.Gap gap, Placed at) {
    if (gap.conditions().isEmpty()) {
      return new Finding(
          Rule.MATCH_FAILURE, match, "every guard or literal of this match may fail", List.of());
    }
    Arrival arrival = arrivalOf(lastOf(gap), at).orElseThrow();
    String message =
        "no case is sure to take ‘"
            + gap.pattern()
            + "’, and ‘"
            + arrival.constructor().text()
            + "’ can arrive";
    return new Finding(Rule.MATCH_FAILURE, match, message, explainer.steps(arrival.trace(), match));
  }

  /** Only the uses by which the constructor can come in are guilty. */
  private List<Finding> blameUses(MatchFacts.Gap gap, Placed at) {
    List<Finding> findings = new ArrayList<>();
    for (Name constructor : lastOf(gap).names()) {
      Tracer.Pursuit pursuit = pursuitOf(constructor);
      for (Trace.Hop entrance : pursuit.entrancesTo(at.node(lastOf(gap).node()))) {
        Optional<Trace> trace = pursuit.arrivalAt(entrance.from());
        Optional<Explainer.NamedUse> use =
            trace.flatMap(unused -> explainer.useAt(entrance.from()));
        if (use.isPresent()) {
          String message =
              "‘"
                  + constructor.text()
                  + "’ can arrive at ‘"
                  + use.get().name()
                  + "’, which has no case for it";
          Location place = use.get().location();
          findings.add(
              new Finding(
                  Rule.MATCH_FAILURE, place, message, explainer.steps(trace.orElseThrow(), place)));
        }
      }
    }
    return findings;
  }

  /** For each written case in reachable code, the constructor that it waits for in vain, if any. */
  Map<Location, Optional<Name>> branches() {
    Map<Location, Optional<Name>> missing = new HashMap<>();
    for (Placed at : flows.reachablePieces()) {
      for (MatchFacts.Branch branch : at.piece().matches().branches()) {
        // Where nothing arrives at all, the function is never called, which is another rule's news.
        Optional<Name> absent =
            branch.conditions().stream()
                .filter(condition -> arrivalOf(condition, at).isEmpty())
                .findFirst()
                .filter(condition -> flows.hasValues(at.node(condition.node())))
                .map(condition -> condition.names().get(0));
        missing.put(Problems.locationOf(branch.clause()), absent);
      }
    }
    return missing;
  }

  private boolean canHappen(List<MatchFacts.Constructors> conditions, Placed at) {
    return conditions.stream().allMatch(condition -> arrivalOf(condition, at).isPresent());
  }

  private Optional<Arrival> arrivalOf(MatchFacts.Constructors condition, Placed at) {
    for (Name constructor : condition.names()) {
      Optional<Trace> trace = pursuitOf(constructor).arrivalAt(at.node(condition.node()));
      if (trace.isPresent()) {
        return Optional.of(new Arrival(constructor, trace.get()));
      }
    }
    return Optional.empty();
  }

  private Tracer.Pursuit pursuitOf(Name constructor) {
    return pursuits.computeIfAbsent(
        constructor,
        unused -> flows.tracer().pursue(constructor, label -> mayBuild(label, constructor)));
  }

  /** A primitive's or an unknown result may be any constructor, and a string either of a list's. */
  private boolean mayBuild(Label label, Name constructor) {
    if (label.equals(Label.OUTSIDE)) {
      return true;
    }
    SourceMap.LabelInfo info =
        program.assembly().module(label.module()).sourceMap().labels().get(label.index());
    if (info.constructor().isPresent()) {
      return info.constructor().get().equals(constructor);
    }
    return info.kind() != SourceMap.LabelKind.LITERAL
        || constructor.equals(Builtins.NIL)
        || constructor.equals(Builtins.CONS);
  }

  /** The innermost, rightmost condition is the one that no case had. */
  private static MatchFacts.Constructors lastOf(MatchFacts.Gap gap) {
    return gap.conditions().get(gap.conditions().size() - 1);
  }
}
