package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.solver.Digraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One breadth-first search against the flow. Its state is a node, and whether the value is still
 * ascending there: whether a return edge lies between the node and the target.
 */
final class BackwardSearch {
  private static final int NO_STATE = -1;

  /** The states that a search may enter. */
  interface Filter {
    boolean allows(int node, boolean isAscending);
  }

  /** The edge that leads from a state towards the target, and the state at its end. */
  private record Link(Trace.Edge edge, int next) {}

  private final Map<Trace.Edge, Digraph> sources;
  private final Filter filter;
  private final Map<Integer, Link> towardsTarget = new HashMap<>();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private int state = NO_STATE;

  BackwardSearch(Map<Trace.Edge, Digraph> sources, int target, Filter filter) {
    this.sources = sources;
    this.filter = filter;
    offer(target, false, Trace.Edge.INCLUSION);
  }

  /** Moves to the next state, if there is one. */
  boolean advance() {
    if (state != NO_STATE) {
      boolean isAscending = state % 2 == 1;
      offerSources(Trace.Edge.INCLUSION, isAscending);
      offerSources(Trace.Edge.RETURN, true);
      if (!isAscending) {
        offerSources(Trace.Edge.REPORT, false);
      }
    }
    state = pending.isEmpty() ? NO_STATE : pending.remove();
    return state != NO_STATE;
  }

  int node() {
    return state / 2;
  }

  /** The way from the current node, which has this label, to the target. */
  Trace trace(Label label) {
    List<Trace.Hop> hops = new ArrayList<>();
    int at = state;
    for (Link link = linkOf(at); link.next() != NO_STATE; link = linkOf(at)) {
      hops.add(new Trace.Hop(link.edge(), at / 2, link.next() / 2));
      at = link.next();
    }
    return new Trace(label, hops);
  }

  private Link linkOf(int from) {
    return Objects.requireNonNull(towardsTarget.get(from));
  }

  private void offerSources(Trace.Edge edge, boolean areAscending) {
    Digraph edges = Objects.requireNonNull(sources.get(edge));
    for (int i = edges.firstEdge(node()); i < edges.endOfEdges(node()); i++) {
      offer(edges.target(i), areAscending, edge);
    }
  }

  private void offer(int node, boolean isAscending, Trace.Edge edge) {
    int source = 2 * node + (isAscending ? 1 : 0);
    if (filter.allows(node, isAscending) && !towardsTarget.containsKey(source)) {
      towardsTarget.put(source, new Link(edge, state));
      pending.add(source);
    }
  }
}
