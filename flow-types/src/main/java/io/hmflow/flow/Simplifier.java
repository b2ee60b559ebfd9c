package io.hmflow.flow;

import io.hmflow.flow.summary.Channel;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.Arrays;
import java.util.Map;

/**
 * Reduces a unit's graph to the paths that a use can observe: from its inputs and outer nodes to
 * its outputs and outer nodes. Copying the graph whole would be exponential in the nesting of lets.
 */
final class Simplifier {
  private static final int NOT_AN_OUTPUT = -1;
  // Every input can reach every output, so a scheme can be quadratic in the size of its type.
  private static final int MAX_INCLUSIONS = 1_000_000;

  private static final int SOURCES_AT_ONCE = Long.SIZE;

  // A large type's inputs mostly reach the same nodes, so one search follows many, with a bit each.
  private final IntList sources = new IntList();
  private final IntList reached = new IntList();
  private final IntList pending = new IntList();
  private long[] reachedFrom = new long[0];
  private boolean[] isPending = new boolean[0];
  private int[] outputAt = new int[0];
  private long[] known = new long[0];

  /** Adds the paths that the unit's scheme lacks. */
  void simplify(Unit unit) {
    Scheme scheme = unit.scheme();
    IntList ports = unit.ports();
    prepare(unit);
    for (int position = 0; position < ports.size(); position++) {
      if (scheme.varianceAt(position).takesIn()) {
        reach(ports.get(position), addSource(unit, position));
      }
    }
    for (Map.Entry<Integer, IntList> entry : unit.entries().entrySet()) {
      long source = addSource(unit, ~entry.getKey());
      for (int i = 0; i < entry.getValue().size(); i++) {
        reach(entry.getValue().get(i), source);
      }
    }
    search(unit);
    for (int position = 0; position < ports.size(); position++) {
      outputAt[ports.get(position)] = NOT_AN_OUTPUT;
    }
  }

  private void prepare(Unit unit) {
    int nodeCount = unit.graph().nodeCount();
    if (outputAt.length < nodeCount) {
      reachedFrom = new long[2 * nodeCount];
      isPending = new boolean[2 * nodeCount];
      outputAt = new int[2 * nodeCount];
      Arrays.fill(outputAt, NOT_AN_OUTPUT);
    }
    for (int position = 0; position < unit.ports().size(); position++) {
      if (unit.scheme().varianceAt(position).givesOut()) {
        outputAt[unit.ports().get(position)] = position;
      }
    }
    IntList inclusions = unit.scheme().inclusions();
    known = new long[inclusions.size() / 2];
    for (int i = 0; i < known.length; i++) {
      known[i] = key(inclusions.get(2 * i), inclusions.get(2 * i + 1));
    }
    Arrays.sort(known);
  }

  /** Gives the source's bit in the next search. */
  private long addSource(Unit unit, int source) {
    if (sources.size() == SOURCES_AT_ONCE) {
      search(unit);
    }
    sources.add(source);
    return 1L << (sources.size() - 1);
  }

  private void reach(int node, long from) {
    long before = reachedFrom[node];
    if ((before | from) == before) {
      return;
    }
    reachedFrom[node] = before | from;
    if (before == 0) {
      reached.add(node);
    }
    if (!isPending[node]) {
      isPending[node] = true;
      pending.add(node);
    }
  }

  /** Breadth first, so that sources meet before they go on together. */
  private void search(Unit unit) {
    Graph graph = unit.graph();
    while (!pending.isEmpty()) {
      IntArray frontier = pending.freeze();
      pending.clear();
      for (int i = 0; i < frontier.size(); i++) {
        passOn(unit, frontier.get(i));
      }
    }
    for (int i = 0; i < reached.size(); i++) {
      int node = reached.get(i);
      if (outputAt[node] != NOT_AN_OUTPUT || graph.depthOf(node) < unit.depth()) {
        for (long rest = reachedFrom[node]; rest != 0; rest &= rest - 1) {
          arrive(unit, sources.get(Long.numberOfTrailingZeros(rest)), node);
        }
      }
      reachedFrom[node] = 0;
    }
    sources.clear();
    reached.clear();
  }

  private void passOn(Unit unit, int node) {
    Graph graph = unit.graph();
    isPending[node] = false;
    if (graph.depthOf(node) >= unit.depth()) {
      for (int edge = graph.lastEdge(node); edge != Graph.NO_EDGE; edge = graph.earlierEdge(edge)) {
        reach(graph.target(edge), reachedFrom[node]);
      }
    }
  }

  /** A path between two outer nodes is already in the graph around the unit. */
  private void arrive(Unit unit, int source, int node) {
    if (outputAt[node] != NOT_AN_OUTPUT) {
      record(unit, source, outputAt[node]);
    } else if (source >= 0) {
      record(unit, source, ~node);
    } else if (node < Channel.NODES && ~source < Channel.NODES) {
      joinBackwards(unit.graph(), Channel.at(~source), Channel.at(node));
    }
  }

  /**
   * A path between channels may be a leaf's, which stands for parameters that flow the other way.
   */
  private static void joinBackwards(Graph graph, Channel from, Channel to) {
    if (from != to && from.isUntyped() && to.isUntyped()) {
      graph.include(to.exit(), from.entry());
    }
  }

  /** One round finds each path once, so only earlier rounds' can be repeated. */
  private void record(Unit unit, int from, int to) {
    if (from != to && Arrays.binarySearch(known, key(from, to)) < 0) {
      IntList inclusions = unit.scheme().inclusions();
      inclusions.addPair(from, to);
      if (inclusions.size() / 2 > MAX_INCLUSIONS) {
        throw new FlowLimitException(
            unit.graph().binding(), "a flow scheme has", MAX_INCLUSIONS, "inclusions");
      }
    }
  }

  private static long key(int from, int to) {
    return ((long) from << Integer.SIZE) | Integer.toUnsignedLong(to);
  }
}
