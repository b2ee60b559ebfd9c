package io.hmflow.flow;

import io.hmflow.flow.summary.Channel;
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

  private final IntList pending = new IntList();
  private long[] known = new long[0];
  private int[] seenInSearch = new int[0];
  private int[] outputAt = new int[0];
  private int search;

  /** Adds the paths that the unit's scheme lacks. */
  void simplify(Unit unit) {
    Scheme scheme = unit.scheme();
    IntList ports = unit.ports();
    prepare(unit);
    for (int position = 0; position < ports.size(); position++) {
      if (scheme.varianceAt(position).takesIn()) {
        search++;
        push(ports.get(position));
        follow(unit, position);
      }
    }
    for (Map.Entry<Integer, IntList> entry : unit.entries().entrySet()) {
      search++;
      for (int i = 0; i < entry.getValue().size(); i++) {
        push(entry.getValue().get(i));
      }
      follow(unit, ~entry.getKey());
    }
    for (int position = 0; position < ports.size(); position++) {
      outputAt[ports.get(position)] = NOT_AN_OUTPUT;
    }
  }

  private void prepare(Unit unit) {
    int nodeCount = unit.graph().nodeCount();
    if (outputAt.length < nodeCount) {
      seenInSearch = new int[2 * nodeCount];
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

  private void follow(Unit unit, int source) {
    Graph graph = unit.graph();
    while (!pending.isEmpty()) {
      int node = pending.removeLast();
      if (graph.depthOf(node) < unit.depth()) {
        // A path between two outer nodes is already in the graph around the unit.
        if (source >= 0) {
          record(unit, source, ~node);
        } else if (Channel.areUntyped(~source, node)) {
          // The path may be a leaf's, which stands for parameters that flow the other way too.
          graph.include(node, ~source);
        }
        continue;
      }
      if (outputAt[node] != NOT_AN_OUTPUT) {
        record(unit, source, outputAt[node]);
      }
      for (int edge = graph.lastEdge(node); edge != Graph.NO_EDGE; edge = graph.earlierEdge(edge)) {
        push(graph.target(edge));
      }
    }
  }

  private void push(int node) {
    if (seenInSearch[node] != search) {
      seenInSearch[node] = search;
      pending.add(node);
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
