package io.hmflow.analyzer.link;

import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Lays pieces side by side in one graph, and connects each use to its binding.
 *
 * <p>Note [Two passes]. In {@code id f; id g} the body of {@code id} sees both functions, but each
 * call must give back only its own. A value may go up out of bindings, along return edges, and then
 * down into others, along report edges; going down and up again is what the inclusions copied from
 * a scheme already say. So the first pass follows all edges but report edges, and the second starts
 * from its result and follows all but return edges.
 */
public final class Linker {
  private final Function<Name, Piece> pieces;
  private final Reachability reachability;
  private final Set<Name> reachable;
  private final Map<Name, Placed> placed = new LinkedHashMap<>();
  private final Deque<Placed> unconnected = new ArrayDeque<>();
  private final LabelTable labelTable = new LabelTable();
  // Pairs (node, what it includes), which is the solver's direction.
  private final IntList inclusions = new IntList();
  private final IntList returnEdges = new IntList();
  private final IntList reportEdges = new IntList();
  private final IntList labels = new IntList();
  private final IntList handedOut = new IntList();
  private int nodeCount = Channel.NODES;

  private Linker(Roots roots, Function<Name, Piece> pieces) {
    this.pieces = pieces;
    NumberedPieces code = new NumberedPieces(pieces);
    this.reachability = Reachability.of(roots, code);
    this.reachable = code.namesOf(reachability.bindings());
  }

  /**
   * Links a program.
   *
   * @param reported bindings to include even if no root reaches them
   * @param pieces the piece of any top-level binding of the program; asked more than once
   */
  public static LinkedFlows link(Roots roots, List<Name> reported, Function<Name, Piece> pieces) {
    return new Linker(roots, pieces).link(roots, reported);
  }

  private LinkedFlows link(Roots roots, List<Name> reported) {
    reachable.forEach(this::place);
    reported.forEach(this::place);
    inclusions.reserve(unconnected.stream().mapToInt(at -> at.piece().inclusions().size()).sum());
    while (!unconnected.isEmpty()) {
      connect(unconnected.remove());
    }
    // A node that only holds the label, so that it enters by report edges like any argument.
    int outside = nodeCount++;
    labels.addPair(outside, LabelTable.OUTSIDE);
    for (Name root : roots.exposed()) {
      expose(place(root), outside);
    }
    if (reachability.hasUnknownCode()) {
      exposeExceptions(outside);
    }
    return new LinkedFlows(
        new LinkedGraph(nodeCount, inclusions, returnEdges, reportEdges, labels, labelTable),
        placed,
        reachable,
        handedOut.freeze());
  }

  private Placed place(Name binding) {
    Placed piece = placed.get(binding);
    if (piece == null) {
      piece = new Placed(pieces.apply(binding), nodeCount - Channel.NODES);
      nodeCount += piece.piece().nodeCount() - Channel.NODES;
      placed.put(binding, piece);
      unconnected.add(piece);
    }
    return piece;
  }

  /** Dead code learns from the rest of the program, but tells it nothing. */
  private void connect(Placed at) {
    Piece piece = at.piece();
    boolean isReachable = reachable.contains(piece.name());
    IntArray edges = piece.inclusions();
    for (int i = 0; i < edges.size(); i += 2) {
      if (isReachable || edges.get(i + 1) >= Channel.NODES) {
        inclusions.addPair(at.node(edges.get(i + 1)), at.node(edges.get(i)));
      }
    }
    addLabels(at, piece.labels(), false, isReachable);
    addLabels(at, piece.functionLabels(), true, isReachable);
    for (Piece.Local local : piece.locals()) {
      for (Piece.Instantiation use : local.uses()) {
        connectUse(at, use.nodes(), at, local.ports(), true);
      }
    }
    for (Piece.Use use : piece.uses()) {
      Placed binding = place(use.binding());
      boolean reports = isReachable && reachability.isLive(use.packedAs());
      connectUse(at, use.instantiation().nodes(), binding, binding.piece().ports(), reports);
    }
    for (int i = 0; isReachable && i < piece.probes().handedOut().size(); i++) {
      handedOut.add(at.node(piece.probes().handedOut().get(i)));
    }
  }

  private void addLabels(Placed at, IntArray pairs, boolean areFunctions, boolean isReachable) {
    String module = at.piece().name().module();
    for (int i = 0; i < pairs.size(); i += 2) {
      if (isReachable || pairs.get(i) >= Channel.NODES) {
        int label = labelTable.add(module, pairs.get(i + 1), areFunctions);
        labels.addPair(at.node(pairs.get(i)), label);
      }
    }
  }

  private void connectUse(Placed user, IntArray use, Placed binding, Ports ports, boolean reports) {
    if (use.size() != ports.inputs().size()) {
      throw new IllegalStateException(
          user.piece().name()
              + " was analysed against another scheme of "
              + binding.piece().name());
    }
    for (int position = 0; position < use.size(); position++) {
      int node = user.node(use.get(position));
      if (ports.outputs().get(position) != Ports.NONE) {
        returnEdges.addPair(node, binding.node(ports.outputs().get(position)));
      }
      if (reports && ports.inputs().get(position) != Ports.NONE) {
        reportEdges.addPair(binding.node(ports.inputs().get(position)), node);
      }
    }
  }

  /** Unknown callers pass unknown values in, and call what comes out. */
  private void expose(Placed root, int outside) {
    Ports ports = root.piece().ports();
    for (int position = 0; position < ports.inputs().size(); position++) {
      if (ports.inputs().get(position) != Ports.NONE) {
        reportEdges.addPair(root.node(ports.inputs().get(position)), outside);
      }
      if (ports.outputs().get(position) != Ports.NONE) {
        handedOut.add(root.node(ports.outputs().get(position)));
      }
    }
  }

  /** Unknown code may throw anything, and catch anything. An exception's contents are cast. */
  private void exposeExceptions(int outside) {
    for (int node = 0; node < Channel.NODES; node++) {
      if (Channel.at(node) == Channel.EXCEPTIONS || Channel.at(node) == Channel.COERCIONS) {
        reportEdges.addPair(node, outside);
        handedOut.add(node);
      }
    }
  }
}
