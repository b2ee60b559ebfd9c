package io.hmflow.analyzer.link;

import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.Probes;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The flows of a linked program, solved as they are asked for. Safe for concurrent use. */
public final class LinkedFlows implements Flows {
  private final LinkedGraph graph;
  private final Map<Name, Placed> placed;
  private final Set<Name> reachable;
  private final IntArray handedOut;
  private final Solution solution;
  private final Map<String, List<Placed>> piecesOfModule = new HashMap<>();
  private final Map<String, Digraph> pointNodes = new HashMap<>();
  private final Map<String, Digraph> callNodes = new HashMap<>();
  private @Nullable Tracer tracer;

  /** The pieces are in the order of their offsets. */
  LinkedFlows(
      LinkedGraph graph, Map<Name, Placed> placed, Set<Name> reachable, IntArray handedOut) {
    this.placed = placed;
    this.graph = graph;
    this.reachable = reachable;
    this.handedOut = handedOut;
    this.solution = new Solution(graph);
    for (Placed at : placed.values()) {
      piecesOfModule
          .computeIfAbsent(at.piece().name().module(), unused -> new ArrayList<>())
          .add(at);
    }
  }

  @Override
  public synchronized List<Label> values(String module, int point) {
    return solution.valuesAt(nodesOfPoint(module, point));
  }

  @Override
  public synchronized List<Label> targets(String module, int call) {
    return solution.functionsAt(nodesOfCall(module, call));
  }

  /** A call's targets, apart for each of its arguments. */
  public synchronized List<List<Label>> receivers(String module, int call) {
    IntArray nodes = nodesOfCall(module, call);
    List<List<Label>> receivers = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      receivers.add(solution.functionsAt(IntArray.of(nodes.get(i))));
    }
    return receivers;
  }

  private IntArray nodesOfCall(String module, int call) {
    return callNodes.computeIfAbsent(module, name -> probed(name, Probes::calls)).successors(call);
  }

  @Override
  public boolean isReachable(Name binding) {
    return reachable.contains(binding);
  }

  /** The reachable pieces, in a fixed order. */
  public List<Placed> reachablePieces() {
    return placed.values().stream().filter(at -> isReachable(at.piece().name())).toList();
  }

  /** The functions that code without source may call: a foreign function, or a library's user. */
  public synchronized List<Label> calledFromOutside() {
    return solution.functionsAt(handedOut);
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
    return solution.functionsAt(nodes.freeze());
  }

  /** The values at a node of a binding's piece that come from no caller of the binding. */
  public synchronized List<Label> madeAt(Name binding, int node) {
    return solution.madeAt(Objects.requireNonNull(placed.get(binding)).node(node));
  }

  /** Whether any value reaches a node of the linked graph. */
  public synchronized boolean hasValues(int node) {
    return solution.solve(node).size() > 0;
  }

  /** The nodes of the linked graph that hold the values of an expression. */
  public synchronized IntArray nodesOfPoint(String module, int point) {
    return pointNodes
        .computeIfAbsent(module, name -> probed(name, Probes::points))
        .successors(point);
  }

  public synchronized Tracer tracer() {
    if (tracer == null) {
      tracer = new Tracer(graph, placed);
    }
    return tracer;
  }

  /** A graph from each of a module's points, or calls, to its nodes. */
  private Digraph probed(String module, Function<Probes, IntArray> kind) {
    IntList pairs = new IntList();

    for (Placed at : piecesOfModule.getOrDefault(module, List.of())) {
      IntArray own = kind.apply(at.piece().probes());
      for (int i = 0; i < own.size(); i += 2) {
        if (own.get(i) != SourceMap.NONE) {
          pairs.addPair(own.get(i), at.node(own.get(i + 1)));
        }
      }
    }
    return Digraph.of(pairs);
  }
}
