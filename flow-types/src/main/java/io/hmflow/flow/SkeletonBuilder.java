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
  private final Rows.Builder calls = new Rows.Builder();
  private final Rows.Builder inputs = new Rows.Builder();
  private final Rows.Builder outputs = new Rows.Builder();
  private final Rows.Builder selections = new Rows.Builder();
  private final Rows.Builder used = new Rows.Builder();
  private final IntList packedAs = new IntList();
  private final Rows.Builder useNodes = new Rows.Builder();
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
    calls.add(call);
    calls.add(node);
  }

  void addLocalUse(IntArray nodes, Ports ports) {
    for (int arrow = 0; arrow < nodes.size(); arrow++) {
      addEdge(returnEdges, nodes.get(arrow), ports.outputs().get(arrow));
      addEdge(reportEdges, ports.inputs().get(arrow), nodes.get(arrow));
    }
  }

  private static void addEdge(IntList edges, int node, int included) {
    if (node != Ports.NONE && included != Ports.NONE) {
      edges.addPair(node, included);
    }
  }

  void addUse(Piece.Use use, IntArray nodes) {
    Integer own = ownIndices.get(use.binding());
    used.add(own != null ? own : ~mention(use.binding()));
    packedAs.add(use.packedAs().isPresent() ? mention(use.packedAs().get()) : Skeleton.NOT_PACKED);
    useNodes.addRow(nodes);
  }

  void endBinding(Ports ports, List<Name> selectedMethods) {
    inputs.addRow(ports.inputs());
    outputs.addRow(ports.outputs());
    selectedMethods.forEach(method -> selections.add(mention(method)));
    selections.endRow();
    calls.endRow();
    used.endRow();
  }

  private int mention(Name name) {
    return mentioned.computeIfAbsent(name, unused -> mentioned.size());
  }

  Skeleton build() {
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
        calls.build(),
        new Skeleton.Uses(used.build(), packedAs.freeze(), useNodes.build()));
  }
}
