package io.hmflow.analyzer.query;

import io.hmflow.analyzer.ListView;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.explain.Explainer;
import io.hmflow.analyzer.link.LinkedFlows;
import io.hmflow.analyzer.link.Trace;
import io.hmflow.analyzer.summary.CallTable;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.Outline;
import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.FlowPath;
import io.hmflow.api.Location;
import io.hmflow.api.Value;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TypePrinter;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One module's part of a report. A module that several programs share has the flows of them all.
 */
final class ModuleView {
  static final Value OUTSIDE = new Value(Value.Kind.UNKNOWN, "unknown", Optional.empty(), true);

  private final ModuleSummary summary;
  private final List<Within> programs;
  private final Map<Integer, Value> values = new ConcurrentHashMap<>();
  private @Nullable ReportedCalls calls;

  ModuleView(ModuleSummary summary, List<Within> programs) {
    this.summary = summary;
    this.programs = programs;
  }

  /** A value that a call can invoke, and the module and label that it is. */
  record Target(@Nullable ModuleView home, int label) {
    Value value() {
      return home == null ? OUTSIDE : home.value(label);
    }

    int forwardingCall() {
      return home == null ? SourceMap.NONE : home.forwardingCall(label);
    }
  }

  /** A program that has this module, and the views of all its modules by name. */
  record Within(SolvedProgram program, Map<String, ModuleView> views) {
    /** {@link Label#OUTSIDE} has no home. */
    Target targetOf(Label label) {
      return new Target(views.get(label.module()), label.index());
    }
  }

  /** A top-level binding that some code names. */
  record Use(ModuleView home, Name binding) {}

  ModuleSummary summary() {
    return summary;
  }

  boolean isLibrary() {
    return summary.role() != ModuleSummary.Role.USER;
  }

  boolean isReachable(Name binding) {
    for (int i = 0; i < programs.size(); i++) {
      if (programs.get(i).program().flows().isReachable(binding)) {
        return true;
      }
    }
    return false;
  }

  Value value(int label) {
    return values.computeIfAbsent(label, this::describe);
  }

  /** The same, made anew. */
  Value describe(int label) {
    SourceMap.LabelInfo info = summary.sourceMap().labels().get(label);
    return new Value(
        Value.Kind.valueOf(info.kind().name()),
        info.name(),
        Optional.of(Problems.locationOf(info.span())),
        isLibrary());
  }

  List<Binding> bindings() {
    List<Outline.WrittenBinding> written = summary.outline().bindings();
    return new ListView<>(written.size(), index -> binding(written.get(index)));
  }

  private Binding binding(Outline.WrittenBinding written) {
    return new Binding(
        written.name(),
        Binding.Kind.valueOf(written.kind().name()),
        written.type(),
        Problems.locationOf(written.span()),
        isReachable(written.owner()));
  }

  /** Of a library module, only the reachable calls. */
  synchronized ReportedCalls calls() {
    if (calls == null) {
      calls = findCalls();
    }
    return calls;
  }

  private ReportedCalls findCalls() {
    CallTable table = summary.outline().calls();
    BitSet reachableOwners = new BitSet();
    for (int owner = 0; owner < table.owners().size(); owner++) {
      reachableOwners.set(owner, isReachable(table.owners().get(owner)));
    }
    IntList rows = new IntList(table.size());
    TargetLists targets = new TargetLists();
    for (int row = 0; row < table.size(); row++) {
      if (!isLibrary() || reachableOwners.get(table.owner(row))) {
        List<Target> own = targets(table.index(row));
        boolean isIndirect = ReportedCalls.kindOf(table.kind(row)) == Call.Kind.INDIRECT;
        rows.add(row);
        targets.add(isIndirect ? pastForwarders(own) : own);
      }
    }
    return new ReportedCalls(table, reachableOwners, rows.freeze(), targets, isLibrary());
  }

  /** After {@code op = succ}, a call of {@code op} names the method, but as a value it is succ. */
  private static List<Target> pastForwarders(List<Target> targets) {
    if (targets.size() == 1 && targets.get(0).forwardingCall() == SourceMap.NONE) {
      return targets;
    }
    List<Target> functions = new ArrayList<>();
    Set<Target> seen = new HashSet<>();
    Deque<Target> pending = new ArrayDeque<>(targets);
    while (!pending.isEmpty()) {
      Target target = pending.remove();
      int call = target.forwardingCall();
      if (call == SourceMap.NONE) {
        functions.add(target);
      } else if (seen.add(target)) {
        pending.addAll(Objects.requireNonNull(target.home()).targets(call));
      }
    }
    return functions;
  }

  /**
   * The call to which a label's function only passes its argument on, or {@link SourceMap#NONE}.
   */
  int forwardingCall(int label) {
    return summary.labelIndex().forwardingCalls().get(label);
  }

  List<Target> targets(int call) {
    return gather(flows -> flows.targets(summary.name(), call));
  }

  List<Use> uses(Name user) {
    Map<String, ModuleView> views = programs.get(0).views();
    return Lists.map(
        summary.piece(user).uses(),
        use -> new Use(Objects.requireNonNull(views.get(use.binding().module())), use.binding()));
  }

  Expression expression(int point) {
    return expression(
        point, List.copyOf(new TreeSet<>(Lists.map(valuesOfPoint(point), Target::value))));
  }

  Expression expression(int point, List<Value> itsValues) {
    SourceMap.PointInfo info = summary.sourceMap().points().get(point);
    return new Expression(
        Problems.locationOf(info.span()), TypePrinter.print(info.type()), itsValues);
  }

  List<Integer> pointsInOrder() {
    return Lists.sortedIndices(
        summary.sourceMap().points(), Comparator.comparing(SourceMap.PointInfo::span));
  }

  TargetLists valuesOfPoints() {
    TargetLists lists = new TargetLists();
    for (int point = 0; point < summary.sourceMap().points().size(); point++) {
      lists.add(valuesOfPoint(point));
    }
    return lists;
  }

  private List<Target> valuesOfPoint(int point) {
    return gather(flows -> flows.values(summary.name(), point));
  }

  List<FlowPath> pathsTo(int point) {
    Location place = Problems.locationOf(summary.sourceMap().points().get(point).span());
    SortedMap<Value, FlowPath> paths = new TreeMap<>();
    for (Within within : programs) {
      SolvedProgram program = within.program();
      LinkedFlows flows = program.linked().orElseThrow();
      Explainer explainer = new Explainer(program.assembly(), flows.tracer());
      IntArray nodes = flows.nodesOfPoint(summary.name(), point);
      for (int i = 0; i < nodes.size(); i++) {
        for (Trace trace : flows.tracer().tracesTo(nodes.get(i))) {
          Value value = within.targetOf(trace.label()).value();
          paths.computeIfAbsent(
              value, unused -> new FlowPath(value, explainer.steps(trace, place)));
        }
      }
    }
    return List.copyOf(paths.values());
  }

  private List<Target> gather(Function<Flows, List<Label>> question) {
    List<Target> found = new ArrayList<>(1);
    for (int i = 0; i < programs.size(); i++) {
      List<Label> labels = question.apply(programs.get(i).program().flows());
      for (int j = 0; j < labels.size(); j++) {
        found.add(programs.get(i).targetOf(labels.get(j)));
      }
    }
    return found;
  }
}
