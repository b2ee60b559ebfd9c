package io.hmflow.flow;

import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Name;
import io.hmflow.core.TopBinding;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.flow.summary.Probes;
import io.hmflow.flow.summary.Reason;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Positions;
import io.hmflow.flow.types.Subtyping;
import io.hmflow.flow.types.Variance;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The flow graph of one top-level binding, while it grows. Every node belongs to one unit. */
final class Graph implements Subtyping.Inclusions {
  static final int NO_EDGE = -1;
  private static final int MAX_NODES = 10_000_000;
  private static final int MAX_EDGES = 30_000_000;
  private static final int CHANNEL_DEPTH = -1;
  private static final int USUAL_SIZE = 64;

  private final TopBinding binding;
  private final Subtyping subtyping = new Subtyping(this);
  private final List<@Nullable Unit> owners = new ArrayList<>(USUAL_SIZE);
  private final IntList lastEdges = new IntList(USUAL_SIZE);
  private final IntList earlierEdges = new IntList(USUAL_SIZE);
  private final IntList inclusions = new IntList(2 * USUAL_SIZE);
  private final IntList reasons = new IntList(USUAL_SIZE);
  private final IntList labels = new IntList();
  private final IntList functionLabels = new IntList();
  private final IntList handedOut = new IntList();
  private final IntList points = new IntList();
  private final IntList calls = new IntList();
  private final Set<Name> selectedMethods = new TreeSet<>();
  private final Map<TypeVariable, Unit> quantifiers = new HashMap<>();

  private final MatchRecorder matches;
  private int reason = Reason.NONE;

  Graph(TopBinding binding, DeclarationTable declarations) {
    this.binding = binding;
    this.matches = new MatchRecorder(declarations);
    for (int channel = 0; channel < Channel.NODES; channel++) {
      newNode(null);
    }
  }

  TopBinding binding() {
    return binding;
  }

  int newNode(@Nullable Unit owner) {
    if (owners.size() == MAX_NODES) {
      throw new FlowLimitException(binding, "its types have", MAX_NODES, "flow positions");
    }
    owners.add(owner);
    lastEdges.add(NO_EDGE);
    return owners.size() - 1;
  }

  MatchRecorder matches() {
    return matches;
  }

  /** Gives the inclusions that follow this {@link Reason}. */
  void because(int code) {
    reason = code;
  }

  void include(int from, int to) {
    include(from, to, false);
  }

  @Override
  public void include(int from, int to, boolean isBackward) {
    if (from == to) {
      return;
    }
    if (edgeCount() == MAX_EDGES) {
      throw new FlowLimitException(binding, "its graph has", MAX_EDGES, "inclusions");
    }
    earlierEdges.add(lastEdges.get(from));
    lastEdges.set(from, edgeCount());
    inclusions.addPair(from, to);
    reasons.add(isBackward ? Reason.backward(reason) : reason);
    int outside = depthOf(from);
    for (Unit unit = owners.get(to); unit != null && unit.depth() > outside; unit = unit.parent()) {
      unit.addEntry(from, to);
    }
  }

  /** {@code source ≼ target}. */
  void flow(FlowType source, FlowType target) {
    subtyping.flow(source, target);
  }

  void label(int node, int label) {
    labels.addPair(node, label);
  }

  void labelFunction(int node, int label) {
    functionLabels.addPair(node, label);
  }

  /** Notes that code without source may call the functions at this node. */
  void observeHandOut(int node) {
    handedOut.add(node);
  }

  void observePoint(int point, int node) {
    points.addPair(point, node);
  }

  void observeCall(int call, int function) {
    calls.addPair(call, function);
  }

  void observeSelection(Name method) {
    selectedMethods.add(method);
  }

  /** See {@link Escape}. */
  void escape(FlowType type, Variance direction, Channel channel) {
    Positions.visit(type, direction, new Escape(this, channel));
  }

  /** Notes the types that were chosen for opaque variables; see Note [Hidden types]. */
  void hide(List<FlowType> types) {
    types.forEach(type -> escape(type, Variance.INVARIANT, Channel.HIDDEN));
  }

  void quantify(TypeVariable variable, Unit unit) {
    quantifiers.put(variable, unit);
  }

  /** The binding that has this type parameter; none for an inner quantifier or an existential. */
  @Nullable Unit quantifierOf(TypeVariable variable) {
    return quantifiers.get(variable);
  }

  /** How many bindings enclose the one that owns the node. */
  int depthOf(int node) {
    Unit owner = owners.get(node);
    return owner == null ? CHANNEL_DEPTH : owner.depth();
  }

  int nodeCount() {
    return owners.size();
  }

  int edgeCount() {
    return inclusions.size() / 2;
  }

  /** The newest edge that leaves the node, or {@link #NO_EDGE}. */
  int lastEdge(int node) {
    return lastEdges.get(node);
  }

  /** The edge that left the same node before this one, or {@link #NO_EDGE}. */
  int earlierEdge(int edge) {
    return earlierEdges.get(edge);
  }

  int target(int edge) {
    return inclusions.get(2 * edge + 1);
  }

  Piece toPiece(Ports ports, List<Piece.Use> uses, List<Piece.Local> locals) {
    return new Piece(
        binding.name(),
        nodeCount(),
        inclusions.freeze(),
        points.isEmpty() ? IntArray.EMPTY : reasons.freeze(),
        labels.freeze(),
        functionLabels.freeze(),
        ports,
        List.copyOf(uses),
        List.copyOf(locals),
        List.copyOf(selectedMethods),
        new Probes(points.freeze(), calls.freeze(), handedOut.freeze()),
        matches.facts(!points.isEmpty()));
  }
}
