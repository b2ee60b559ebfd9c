package io.hmflow.analyzer.link;

import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.Probes;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import io.hmflow.solver.LabelSet;
import io.hmflow.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The flows of a linked program, solved as they are asked for. Safe for concurrent use. */
public final class LinkedFlows implements Flows {
  private final LinkedGraph graph;
  private final Set<Name> reachable;
  private final IntArray handedOut;
  private final Solver firstPass;
  private final Solver secondPass;
  private final Map<String, List<Placed>> piecesOfModule = new HashMap<>();
  private final Map<String, Digraph> pointNodes = new HashMap<>();
  private final Map<String, Digraph> callNodes = new HashMap<>();
  private @Nullable Tracer tracer;

  /** See Note [Two passes]. */
  LinkedFlows(LinkedGraph graph, Set<Name> reachable, IntArray handedOut) {
    this.graph = graph;
    this.reachable = reachable;
    this.handedOut = handedOut;
    int nodes = graph.nodeCount();
    this.firstPass =
        new Solver(
            Digraph.of(nodes, graph.inclusions(), graph.returnEdges()),
            Solver.lowerBounds(Digraph.of(nodes, graph.labels())));
    this.secondPass =
        new Solver(Digraph.of(nodes, graph.inclusions(), graph.reportEdges()), firstPass::valueOf);
    for (Placed at : graph.placed().values()) {
      piecesOfModule
          .computeIfAbsent(at.piece().name().module(), unused -> new ArrayList<>())
          .add(at);
    }
  }

  @Override
  public synchronized List<Label> values(String module, int point) {
    return labelsAt(nodesOfPoint(module, point), number -> true);
  }

  @Override
  public synchronized List<Label> targets(String module, int call) {
    return labelsAt(nodesOfCall(module, call), LabelTable::mayBeFunction);
  }

  /** A call's targets, apart for each of its arguments. */
  public synchronized List<List<Label>> receivers(String module, int call) {
    IntArray nodes = nodesOfCall(module, call);
    List<List<Label>> receivers = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      receivers.add(labelsAt(IntArray.of(nodes.get(i)), LabelTable::mayBeFunction));
    }
    return receivers;
  }

  private IntArray nodesOfCall(String module, int call) {
    return successors(callNodes.computeIfAbsent(module, name -> probed(name, Probes::calls)), call);
  }

  @Override
  public boolean isReachable(Name binding) {
    return reachable.contains(binding);
  }

  /** The reachable pieces, in a fixed order. */
  public List<Placed> reachablePieces() {
    return graph.placed().values().stream().filter(at -> isReachable(at.piece().name())).toList();
  }

  /** The functions that code without source may call: a foreign function, or a library's user. */
  public synchronized List<Label> calledFromOutside() {
    return labelsAt(handedOut, LabelTable::mayBeFunction);
  }

  /** The functions that any application in reachable code may invoke, reported as a call or not. */
  public synchronized List<Label> calledFromInside() {
    IntList nodes = new IntList();
    for (Placed at : reachablePieces()) {
      IntArray calls = at.piece().probes().calls();
      for (int i = 0; i < calls.size(); i += 2) {
        nodes.add(at.node(calls.get(i + 1)));
      }
    }
    return labelsAt(nodes.freeze(), LabelTable::mayBeFunction);
  }

  /** The values at a node of a binding's piece that come from no caller of the binding. */
  public synchronized List<Label> madeAt(Name binding, int node) {
    int linked = Objects.requireNonNull(graph.placed().get(binding)).node(node);
    Set<Label> labels = new TreeSet<>();
    collect(firstPass.valueOf(linked), number -> true, labels);
    return List.copyOf(labels);
  }

  /** Whether any value reaches a node of the linked graph. */
  public synchronized boolean hasValues(int node) {
    return secondPass.valueOf(node).size() > 0;
  }

  /** The nodes of the linked graph that hold the values of an expression. */
  public synchronized IntArray nodesOfPoint(String module, int point) {
    return successors(
        pointNodes.computeIfAbsent(module, name -> probed(name, Probes::points)), point);
  }

  public synchronized Tracer tracer() {
    if (tracer == null) {
      tracer = new Tracer(graph);
    }
    return tracer;
  }

  /** A graph from each of a module's points, or calls, to its nodes. */
  private Digraph probed(String module, Function<Probes, IntArray> kind) {
    IntList pairs = new IntList();
    int count = 0;
    for (Placed at : piecesOfModule.getOrDefault(module, List.of())) {
      IntArray own = kind.apply(at.piece().probes());
      for (int i = 0; i < own.size(); i += 2) {
        if (own.get(i) != SourceMap.NONE) {
          pairs.addPair(own.get(i), at.node(own.get(i + 1)));
          count = Math.max(count, own.get(i) + 1);
        }
      }
    }
    return Digraph.of(count, pairs);
  }

  private static IntArray successors(Digraph nodes, int index) {
    return index < nodes.nodeCount() ? nodes.successors(index) : IntArray.EMPTY;
  }

  private List<Label> labelsAt(IntArray nodes, IntPredicate wanted) {
    Set<Label> labels = new TreeSet<>();
    for (int i = 0; i < nodes.size(); i++) {
      collect(secondPass.valueOf(nodes.get(i)), wanted, labels);
    }
    return List.copyOf(labels);
  }

  private void collect(LabelSet numbers, IntPredicate wanted, Set<Label> labels) {
    for (int number : numbers.toArray()) {
      if (wanted.test(number)) {
        labels.add(graph.labelTable().labelOf(number));
      }
    }
  }
}
