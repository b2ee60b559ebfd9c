package io.hmflow.flow;

import io.hmflow.core.Name;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import io.hmflow.solver.Rows;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers a module's {@link Skeleton}, one binding after another. */
final class SkeletonBuilder {
  private final List<Name> bindings;
  private final Map<Name, Integer> ownIndices = new HashMap<>();
  private final Map<Name, Integer> mentioned = new LinkedHashMap<>();
  private final IntList inclusions = new IntList();
  private final IntList returnEdges = new IntList();
  private final IntList reportEdges = new IntList();
  private final IntList labels = new IntList();
  private final IntList calls = new IntList();
  private final Rows.Builder inputs = new Rows.Builder();
  private final Rows.Builder outputs = new Rows.Builder();
  private final Rows.Builder selections = new Rows.Builder();
  private final Rows.Builder used = new Rows.Builder();
  private final IntList packedAs = new IntList();
  private final Rows.Builder arguments = new Rows.Builder();
  private final Map<Integer, IntArray> results = new HashMap<>();
  private int nodeCount;

  /** The bindings are sorted, and will be added in that order. */
  SkeletonBuilder(List<Name> bindings) {
    this.bindings = bindings;
    bindings.forEach(binding -> ownIndices.put(binding, ownIndices.size()));
  }

  int newNode() {
    return nodeCount++;
  }

  void include(int from, int to) {
    inclusions.addPair(to, from);
  }

  void addLabel(int node, int label) {
    labels.addPair(node, label);
  }

  void addCall(int call, int node) {
    calls.addPair(call, node);
  }

  void addLocalUse(IntArray itsArguments, IntArray itsResults, Ports local) {
    for (int i = 0; i < itsArguments.size(); i++) {
      addEdge(reportEdges, local.inputs().get(i), itsArguments.get(i));
    }
    for (int i = 0; i < itsResults.size(); i++) {
      addEdge(returnEdges, itsResults.get(i), local.outputs().get(i));
    }
  }

  private static void addEdge(IntList edges, int node, int included) {
    if (node != Ports.NONE) {
      edges.addPair(node, included);
    }
  }

  void addUse(Piece.Use use, IntArray itsArguments) {
    used.add(indexOf(use.binding()));
    packedAs.add(use.packedAs().isPresent() ? mention(use.packedAs().get()) : Skeleton.NOT_PACKED);
    arguments.addRow(itsArguments);
  }

  /** The nodes that hold what a binding's outputs do. */
  IntArray resultsOf(Name binding, Boundary boundary) {
    return results.computeIfAbsent(
        indexOf(binding), unused -> boundary.arrowsOut().map(position -> newNode()));
  }

  private int indexOf(Name binding) {
    Integer own = ownIndices.get(binding);
    return own != null ? own : bindings.size() + mention(binding);
  }

  void endBinding(Ports ports, List<Name> selectedMethods) {
    inputs.addRow(ports.inputs());
    outputs.addRow(ports.outputs());
    selectedMethods.forEach(method -> selections.add(mention(method)));
    selections.endRow();
    used.endRow();
  }

  private int mention(Name name) {
    return mentioned.computeIfAbsent(name, unused -> mentioned.size());
  }

  Skeleton build() {
    Rows.Builder resultRows = new Rows.Builder();
    for (int index = 0; index < bindings.size() + mentioned.size(); index++) {
      resultRows.addRow(results.getOrDefault(index, IntArray.EMPTY));
    }
    return new Skeleton(
        bindings,
        List.copyOf(mentioned.keySet()),
        new Skeleton.Graph(
            nodeCount,
            inclusions.freeze(),
            returnEdges.freeze(),
            reportEdges.freeze(),
            labels.freeze()),
        inputs.build(),
        outputs.build(),
        selections.build(),
        calls.freeze(),
        new Skeleton.Uses(used.build(), packedAs.freeze(), arguments.build(), resultRows.build()));
  }
}
