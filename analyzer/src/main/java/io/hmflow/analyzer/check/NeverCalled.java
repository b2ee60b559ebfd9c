package io.hmflow.analyzer.check;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Rule;
import io.hmflow.core.Builtins;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Place;
import io.hmflow.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rule {@link Rule#NEVER_CALLED}.
 *
 * <p>Note [Idle code]. The body of a function that nothing calls never runs, and neither does a
 * local binding that nothing reads. A function that only such code passes around is uncalled too,
 * but mending the first fault mends that as well. So a function is reported only if some expression
 * outside all idle code, in a binding that is reached without passing through any, can be it.
 */
final class NeverCalled {
  private final LinkedProgram program;
  private final Map<Label, SourceMap.LabelInfo> uncalled = new HashMap<>();
  private final Map<Name, List<Span>> idleBodies = new HashMap<>();
  private final Map<Name, List<Span>> idleBindings = new HashMap<>();

  private NeverCalled(LinkedProgram program) {
    this.program = program;
  }

  static Collection<Finding> find(List<ModuleSummary> modules, List<LinkedProgram> programs) {
    Map<ModuleSummary, BitSet> called = new HashMap<>();
    for (LinkedProgram program : programs) {
      List<Label> labels = new ArrayList<>(program.flows().calledFromInside());
      labels.addAll(program.flows().calledFromOutside());
      labels.removeIf(Label.OUTSIDE::equals);
      for (Label label : labels) {
        called
            .computeIfAbsent(program.assembly().module(label.module()), unused -> new BitSet())
            .set(label.index());
      }
    }
    Map<Location, Finding> findings = new HashMap<>();
    for (LinkedProgram program : programs) {
      List<ModuleSummary> own = modules.stream().filter(program::has).toList();
      NeverCalled rule = new NeverCalled(program);
      own.forEach(module -> rule.noteIdleCode(module, called.getOrDefault(module, new BitSet())));
      rule.findIn(own).forEach(finding -> findings.putIfAbsent(finding.location(), finding));
    }
    return findings.values();
  }

  private void noteIdleCode(ModuleSummary module, BitSet called) {
    WrittenFunctions written = new WrittenFunctions(module.sourceMap());
    List<SourceMap.LabelInfo> labels = module.sourceMap().labels();
    Set<Span> calledPlaces = new HashSet<>();
    called.stream().forEach(index -> calledPlaces.add(labels.get(index).span()));
    for (int index = 0; index < labels.size(); index++) {
      SourceMap.LabelInfo label = labels.get(index);
      // By place, since desugaring may copy a function and call only one of the copies.
      if (written.has(label)
          && !calledPlaces.contains(label.span())
          && program.flows().isReachable(label.owner())) {
        uncalled.put(new Label(module.name(), index), label);
        idleBodies.computeIfAbsent(label.owner(), unused -> new ArrayList<>()).add(label.span());
      }
    }
    for (SourceFacts.UnreadVariable variable : module.sourceFacts().unreadVariables()) {
      written
          .definitionOf(variable)
          .ifPresent(
              span ->
                  idleBindings
                      .computeIfAbsent(variable.owner(), unused -> new ArrayList<>())
                      .add(span));
    }
  }

  /** See Note [Idle code]. */
  private List<Finding> findIn(List<ModuleSummary> modules) {
    Set<Name> live = uncalled.isEmpty() ? Set.of() : liveBindings();
    List<Finding> findings = new ArrayList<>();
    for (ModuleSummary module : modules) {
      List<SourceMap.PointInfo> points = module.sourceMap().points();
      for (int index = 0; index < points.size() && !uncalled.isEmpty(); index++) {
        SourceMap.PointInfo point = points.get(index);
        if (isFunction(point.type())
            && live.contains(point.owner())
            && !isIdle(point.span(), point.owner())) {
          for (Label label : program.flows().values(module.name(), index)) {
            SourceMap.LabelInfo function = uncalled.get(label);
            if (function != null && !isIdle(function.span(), function.owner())) {
              findings.add(findingFor(function));
              uncalled.remove(label);
            }
          }
        }
      }
    }
    return findings;
  }

  private Set<Name> liveBindings() {
    Set<Name> live = new HashSet<>(program.assembly().roots().run());
    live.addAll(program.assembly().roots().exposed());
    Deque<Name> pending = new ArrayDeque<>(live);
    while (!pending.isEmpty()) {
      Name user = pending.remove();
      ModuleSummary home = program.assembly().module(user.module());
      boolean hasIdleCode = idleBodies.containsKey(user) || idleBindings.containsKey(user);
      for (Piece.Use use : home.piece(user).uses()) {
        int place = use.instantiation().place();
        boolean isIdle =
            hasIdleCode
                && place != Place.NONE
                && isIdle(Place.spanOf(place, home.sourceMap()), user);
        if (!isIdle && program.flows().isReachable(use.binding()) && live.add(use.binding())) {
          pending.add(use.binding());
        }
      }
    }
    return live;
  }

  private boolean isIdle(Span place, Name owner) {
    return idleBindings.getOrDefault(owner, List.of()).stream()
            .anyMatch(binding -> binding.encloses(place))
        || idleBodies.getOrDefault(owner, List.of()).stream()
            .anyMatch(function -> function.encloses(place) && !function.equals(place));
  }

  private static boolean isFunction(Type type) {
    return type instanceof Type.Forall forall
        ? isFunction(forall.body())
        : type instanceof Type.Constructed constructed
            && constructed.name().equals(Builtins.FUNCTION);
  }

  private static Finding findingFor(SourceMap.LabelInfo function) {
    String subject =
        WrittenFunctions.isLambda(function)
            ? "this lambda"
            : Wording.quote(Wording.withoutModule(function.name(), function.owner()));
    return new Finding(
        Rule.NEVER_CALLED,
        Problems.locationOf(function.span()),
        subject
            + " is passed on or stored, but nothing calls it; add the missing call, or remove it",
        List.of());
  }
}
