package io.hmflow.flow;

import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Ports;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the nodes of one piece that its module's skeleton keeps; see Note [Skeletons]. */
final class Slicer {
  private static final int UNSEEN = Ports.NONE;
  private static final int ON_CHAIN = -2;
  private static final int NO_EDGE = 0;

  private final Piece whole;

  // For each node, a list of the edges into it. They count from one: the piece's, then added ones.
  private final int[] lastEdges;
  private final IntList earlierEdges;
  private final IntList sources;

  private final BitSet hasOwnValues = new BitSet();
  private final BitSet isFedByRest = new BitSet();
  private final int[] keptAs;
  private final IntList pending = new IntList();
  private final IntList chain = new IntList();
  private final SkeletonBuilder skeleton;

  /**
   * After the piece's nodes come stand-ins for the results of its uses, which the module shares.
   */
  private Slicer(Piece whole, int standIns, SkeletonBuilder skeleton) {
    this.skeleton = skeleton;
    this.whole = whole;
    this.lastEdges = new int[whole.nodeCount()];
    this.keptAs = new int[whole.nodeCount() + standIns];
    Arrays.fill(keptAs, UNSEEN);
    IntArray edges = whole.inclusions();
    this.earlierEdges = new IntList(edges.size());
    this.sources = new IntList(edges.size());
    for (int i = 0; i < edges.size(); i += 2) {
      addEdge(edges.get(i), edges.get(i + 1));
    }
  }

  /** The boundaries are those of the piece's own scheme, of each of its uses, and of each local. */
  static void slice(
      Piece whole, Boundary own, List<Boundary> used, List<Boundary> locals, SkeletonBuilder into) {
    int standIns = 0;
    for (Boundary boundary : used) {
      standIns += boundary.arrowsOut().size();
    }
    new Slicer(whole, standIns, into).slice(own, used, locals);
  }

  private void slice(Boundary own, List<Boundary> used, List<Boundary> ofLocals) {
    markLabels();
    markInputs(whole.ports(), own);
    for (int i = 0; i < ofLocals.size(); i++) {
      Piece.Local local = whole.locals().get(i);
      markInputs(local.ports(), ofLocals.get(i));
      for (Piece.Instantiation use : local.uses()) {
        markResults(use.nodes(), ofLocals.get(i));
      }
    }
    feedUses(used);

    keepCalls();
    keepAt(whole.ports().outputs(), own.arrowsOut());
    for (int i = 0; i < ofLocals.size(); i++) {
      Piece.Local local = whole.locals().get(i);
      keepAt(local.ports().outputs(), ofLocals.get(i).arrowsOut());
      for (Piece.Instantiation use : local.uses()) {
        keepAt(use.nodes(), ofLocals.get(i).arrowsIn());
      }
    }
    for (int i = 0; i < used.size(); i++) {
      keepAt(whole.uses().get(i).instantiation().nodes(), used.get(i).arrowsIn());
    }
    keepWhatFlowsIn();

    addLabels(whole.functionLabels(), true);
    addLabels(whole.labels(), false);
    for (int i = 0; i < ofLocals.size(); i++) {
      Piece.Local local = whole.locals().get(i);
      Boundary boundary = ofLocals.get(i);
      Ports ports = kept(local.ports(), boundary);
      for (Piece.Instantiation use : local.uses()) {
        skeleton.addLocalUse(
            kept(use.nodes(), boundary.arrowsIn()), kept(use.nodes(), boundary.arrowsOut()), ports);
      }
    }
    addUses(used);
    skeleton.endBinding(kept(whole.ports(), own), whole.selectedMethods());
  }

  private void addEdge(int from, int to) {
    sources.add(from);
    earlierEdges.add(lastEdges[to]);
    lastEdges[to] = sources.size();
  }

  private void markLabels() {
    isFedByRest.set(0, Channel.NODES);
    for (int i = 0; i < whole.functionLabels().size(); i += 2) {
      hasOwnValues.set(whole.functionLabels().get(i));
    }
    for (int i = 0; i < whole.labels().size(); i += 2) {
      if (whole.labels().get(i + 1) == Piece.UNKNOWN_LABEL) {
        hasOwnValues.set(whole.labels().get(i));
      }
    }
  }

  private void markInputs(Ports ports, Boundary boundary) {
    mark(hasOwnValues, ports.inputs(), boundary.arrowsIn());
    mark(isFedByRest, ports.inputs(), boundary.othersIn());
  }

  private void markResults(IntArray use, Boundary boundary) {
    mark(hasOwnValues, use, boundary.arrowsOut());
    mark(isFedByRest, use, boundary.othersOut());
  }

  private static void mark(BitSet marks, IntArray nodes, IntArray positions) {
    for (int i = 0; i < positions.size(); i++) {
      marks.set(nodes.get(positions.get(i)));
    }
  }

  private void feedUses(List<Boundary> used) {
    int standIn = whole.nodeCount();
    for (int i = 0; i < used.size(); i++) {
      Piece.Use use = whole.uses().get(i);
      IntArray nodes = use.instantiation().nodes();
      Boundary boundary = used.get(i);
      mark(isFedByRest, nodes, boundary.othersOut());
      IntArray results = skeleton.resultsOf(use.binding(), boundary);
      for (int j = 0; j < results.size(); j++, standIn++) {
        keptAs[standIn] = results.get(j);
        addEdge(standIn, nodes.get(boundary.arrowsOut().get(j)));
      }
    }
  }

  /** Of the plain uses of a binding that takes no function, one serves all. */
  private void addUses(List<Boundary> used) {
    Set<Name> seen = new HashSet<>();
    for (int i = 0; i < used.size(); i++) {
      Piece.Use use = whole.uses().get(i);
      IntArray arrowsIn = used.get(i).arrowsIn();
      if (arrowsIn.size() > 0 || use.packedAs().isPresent() || seen.add(use.binding())) {
        skeleton.addUse(use, kept(use.instantiation().nodes(), arrowsIn));
      }
    }
  }

  private void keepCalls() {
    IntArray calls = whole.probes().calls();
    for (int i = 0; i < calls.size(); i += 2) {
      if (calls.get(i) != SourceMap.NONE) {
        skeleton.addCall(calls.get(i), keep(calls.get(i + 1)));
      }
    }
  }

  private void keepAt(IntArray nodes, IntArray positions) {
    for (int i = 0; i < positions.size(); i++) {
      keep(nodes.get(positions.get(i)));
    }
  }

  /** The node's number in the skeleton. One that only repeats another node shares that node's. */
  private int keep(int node) {
    int start = node;
    while (keptAs[start] == UNSEEN && repeatsAnother(start)) {
      keptAs[start] = ON_CHAIN;
      chain.add(start);
      start = sources.get(lastEdges[start] - 1);
    }
    if (keptAs[start] == UNSEEN || keptAs[start] == ON_CHAIN) {
      keptAs[start] = skeleton.newNode();
      pending.add(start);
    }
    while (!chain.isEmpty()) {
      keptAs[chain.removeLast()] = keptAs[start];
    }
    return keptAs[node];
  }

  private boolean repeatsAnother(int node) {
    return lastEdges[node] != NO_EDGE
        && earlierEdges.get(lastEdges[node] - 1) == NO_EDGE
        && !hasOwnValues.get(node)
        && !isFedByRest.get(node);
  }

  private void keepWhatFlowsIn() {
    while (!pending.isEmpty()) {
      int node = pending.removeLast();
      if (isFedByRest.get(node)) {
        skeleton.addLabel(keptAs[node], Skeleton.LEFT_OUT);
        continue;
      }
      for (int edge = lastEdges[node]; edge != NO_EDGE; edge = earlierEdges.get(edge - 1)) {
        skeleton.include(keep(sources.get(edge - 1)), keptAs[node]);
      }
    }
  }

  private void addLabels(IntArray pairs, boolean areFunctions) {
    for (int i = 0; i < pairs.size(); i += 2) {
      int label = pairs.get(i + 1);
      if (keptAs[pairs.get(i)] != UNSEEN && (areFunctions || label == Piece.UNKNOWN_LABEL)) {
        skeleton.addLabel(keptAs[pairs.get(i)], label);
      }
    }
  }

  private Ports kept(Ports ports, Boundary boundary) {
    return new Ports(
        kept(ports.inputs(), boundary.arrowsIn()), kept(ports.outputs(), boundary.arrowsOut()));
  }

  /** {@link Ports#NONE} for a node that nothing needs. */
  private IntArray kept(IntArray nodes, IntArray positions) {
    return positions.map(position -> keptAs[nodes.get(position)]);
  }
}
