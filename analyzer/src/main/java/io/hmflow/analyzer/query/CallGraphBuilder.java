package io.hmflow.analyzer.query;

import io.hmflow.analyzer.Problems;
import io.hmflow.api.CallEdge;
import io.hmflow.api.GraphOption;
import io.hmflow.api.Location;
import io.hmflow.api.Procedure;
import io.hmflow.api.Value;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultDirectedGraph;

/** Builds the call graph. Constructors run no code, so they are not in it. */
final class CallGraphBuilder {
  private static final Procedure OUTSIDE =
      new Procedure(ModuleView.OUTSIDE.name(), Optional.empty(), true, true);
  private static final Comparator<Procedure> ORDER =
      Comparator.comparing(Procedure::isLibrary)
          .thenComparing(
              procedure -> procedure.location().orElse(null),
              Comparator.nullsLast(Comparator.<Location>naturalOrder()))
          .thenComparing(Procedure::name);

  private final Set<GraphOption> options;
  private final Map<ModuleView, Procedures> procedures = new HashMap<>();
  private final SortedMap<Procedure, SortedMap<Procedure, SortedSet<Location>>> edges =
      new TreeMap<>(ORDER);

  CallGraphBuilder(Set<GraphOption> options) {
    this.options = options;
  }

  Graph<Procedure, CallEdge> build(List<ModuleView> reported, Collection<ModuleView> all) {
    for (ModuleView view : reported) {
      addCalls(view);
      addEvaluations(view);
    }
    for (ModuleView view : all) {
      if (view.isLibrary() && !options.contains(GraphOption.WITHOUT_LIBRARY)) {
        addCalls(view);
      }
    }
    Graph<Procedure, CallEdge> graph = new DefaultDirectedGraph<>(null, null, false);
    edges.keySet().forEach(graph::addVertex);
    edges.forEach(
        (caller, targets) ->
            targets.forEach(
                (target, sites) ->
                    graph.addEdge(
                        caller, target, new CallEdge(caller, target, List.copyOf(sites)))));
    return new AsUnmodifiableGraph<>(graph);
  }

  private void addCalls(ModuleView view) {
    List<SourceMap.CallInfo> calls = view.summary().sourceMap().calls();
    for (int index = 0; index < calls.size(); index++) {
      SourceMap.CallInfo call = calls.get(index);
      if (view.isLibrary() && !view.isReachable(call.owner())) {
        continue;
      }
      Procedure caller = proceduresOf(view).around(call.span(), call.owner());
      for (ModuleView.Target target : view.targets(index)) {
        if (isShown(target.value())) {
          sites(caller, procedureOf(target)).add(Problems.locationOf(call.span()));
        }
      }
    }
  }

  /** Nothing calls {@code helper} in {@code main = helper}, yet it runs. */
  private void addEvaluations(ModuleView view) {
    Procedures own = proceduresOf(view);
    for (Name binding : own.writtenBindings()) {
      Procedure user = own.ofWritten(binding);
      targetsOf(user);
      for (ModuleView.Use use : view.uses(binding)) {
        if (!use.home().isLibrary()) {
          Procedures theirs = proceduresOf(use.home());
          if (theirs.writtenBindings().contains(use.binding())
              && !theirs.isFunction(use.binding())) {
            sites(user, theirs.ofWritten(use.binding()));
          }
        }
      }
    }
  }

  private boolean isShown(Value target) {
    boolean isHidden =
        options.contains(GraphOption.WITHOUT_LIBRARY)
            && target.isLibrary()
            && target.kind() != Value.Kind.UNKNOWN;
    return !isHidden && target.kind() != Value.Kind.CONSTRUCTOR;
  }

  private Procedure procedureOf(ModuleView.Target target) {
    ModuleView home = target.home();
    return home == null
        ? OUTSIDE
        : proceduresOf(home).ofLabel(home.summary().sourceMap().labels().get(target.label()));
  }

  private SortedSet<Location> sites(Procedure caller, Procedure target) {
    targetsOf(target);
    return targetsOf(caller).computeIfAbsent(target, unused -> new TreeSet<>());
  }

  private SortedMap<Procedure, SortedSet<Location>> targetsOf(Procedure caller) {
    return edges.computeIfAbsent(caller, unused -> new TreeMap<>(ORDER));
  }

  private Procedures proceduresOf(ModuleView view) {
    return procedures.computeIfAbsent(
        view, unused -> new Procedures(view, options.contains(GraphOption.FOLD_LOCALS)));
  }
}
