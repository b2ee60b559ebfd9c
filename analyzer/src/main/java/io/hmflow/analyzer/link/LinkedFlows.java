package io.hmflow.analyzer.link;

import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Piece;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import io.hmflow.solver.LabelSet;
import io.hmflow.solver.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The flows of a linked program, solved as they are asked for. Safe for concurrent use. */
public final class LinkedFlows implements Flows {
  private final Map<Name, Linker.Placed> placed;
  private final Set<Name> reachable;
  private final LabelTable labelTable;
  private final Solver firstPass;
  private final Solver secondPass;
  private final IntArray handedOut;
  private final Map<String, Digraph> pointNodes = new HashMap<>();
  private final Map<String, Digraph> callNodes = new HashMap<>();

  LinkedFlows(
      Map<Name, Linker.Placed> placed,
      Set<Name> reachable,
      LabelTable labelTable,
      Solver firstPass,
      Solver secondPass,
      IntArray handedOut) {
    this.placed = placed;
    this.reachable = reachable;
    this.labelTable = labelTable;
    this.firstPass = firstPass;
    this.secondPass = secondPass;
    this.handedOut = handedOut;
  }

  @Override
  public synchronized List<Label> values(String module, int point) {
    Digraph nodes = pointNodes.computeIfAbsent(module, name -> observed(name, Piece::points));
    return labelsAt(nodes, point, number -> true);
  }

  @Override
  public synchronized List<Label> targets(String module, int call) {
    Digraph nodes = callNodes.computeIfAbsent(module, name -> observed(name, Piece::calls));
    return labelsAt(nodes, call, LabelTable::mayBeFunction);
  }

  @Override
  public boolean isReachable(Name binding) {
    return reachable.contains(binding);
  }

  /** The functions that code without source may call: a foreign function, or a library's user. */
  public synchronized Set<Label> calledFromOutside() {
    Set<Label> functions = new TreeSet<>();
    for (int i = 0; i < handedOut.size(); i++) {
      collect(secondPass.valueOf(handedOut.get(i)), LabelTable::mayBeFunction, functions);
    }
    return functions;
  }

  /** The values at a node of a binding's piece that come from no caller of the binding. */
  public synchronized List<Label> madeAt(Name binding, int node) {
    Set<Label> labels = new TreeSet<>();
    int linked = Objects.requireNonNull(placed.get(binding)).node(node);
    collect(firstPass.valueOf(linked), number -> true, labels);
    return List.copyOf(labels);
  }

  /** A graph from each of a module's points, or calls, to its nodes. */
  private Digraph observed(String module, Function<Piece, IntArray> observations) {
    IntList pairs = new IntList();
    int count = 0;
    for (Linker.Placed at : placed.values()) {
      if (at.piece().name().module().equals(module)) {
        IntArray own = observations.apply(at.piece());
        for (int i = 0; i < own.size(); i += 2) {
          pairs.addPair(own.get(i), at.node(own.get(i + 1)));
          count = Math.max(count, own.get(i) + 1);
        }
      }
    }
    return Digraph.of(count, pairs);
  }

  private List<Label> labelsAt(Digraph nodes, int index, IntPredicate wanted) {
    if (index >= nodes.nodeCount()) {
      return List.of();
    }
    Set<Label> labels = new TreeSet<>();
    for (int edge = nodes.firstEdge(index); edge < nodes.endOfEdges(index); edge++) {
      collect(secondPass.valueOf(nodes.target(edge)), wanted, labels);
    }
    return List.copyOf(labels);
  }

  private void collect(LabelSet numbers, IntPredicate wanted, Set<Label> labels) {
    for (int number : numbers.toArray()) {
      if (wanted.test(number)) {
        labels.add(labelTable.labelOf(number));
      }
    }
  }
}
