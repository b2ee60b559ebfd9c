package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Channel;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the paths in the linked graph that the solver's two passes allow: return edges nearest the
 * label, report edges nearest the target. Safe for concurrent use.
 */
public final class Tracer {
  private final LinkedGraph graph;
  private final Map<Name, Placed> placed;
  private final List<Placed> pieces;
  private final Map<Trace.Edge, Digraph> sources;
  private final Digraph labels;

  Tracer(LinkedGraph graph, Map<Name, Placed> placed) {
    this.placed = placed;
    int nodes = graph.nodeCount();
    this.graph = graph;
    this.pieces = List.copyOf(placed.values());
    this.sources =
        Map.of(
            Trace.Edge.INCLUSION, Digraph.of(nodes, graph.inclusions()),
            Trace.Edge.RETURN, Digraph.of(nodes, graph.returnEdges()),
            Trace.Edge.REPORT, Digraph.of(nodes, graph.reportEdges()));
    this.labels = Digraph.of(nodes, graph.labels());
  }

  /**
   * The piece that has a node; none has a channel, or the last node, that of the unknown callers.
   */
  public Optional<Placed> pieceOf(int node) {
    if (node < Channel.NODES || node == graph.nodeCount() - 1) {
      return Optional.empty();
    }
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).node(Channel.NODES) <= node) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return Optional.of(pieces.get(low));
  }

  /** A shortest path for each label that reaches the node. */
  public Collection<Trace> tracesTo(int node) {
    Map<Label, Trace> traces = new TreeMap<>();
    BackwardSearch search = searchFrom(node, (at, isAscending) -> true);
    while (search.advance()) {
      IntArray numbers = labels.successors(search.node());
      for (int i = 0; i < numbers.size(); i++) {
        traces.computeIfAbsent(graph.labelTable().labelOf(numbers.get(i)), search::trace);
      }
    }
    return traces.values();
  }

  /** The means to follow single constructors, which cost a pass over the graph to set up. */
  public ConstructorFlows newConstructorFlows() {
    return new ConstructorFlows(graph, this);
  }

  BackwardSearch searchFrom(int node, BackwardSearch.Filter filter) {
    return new BackwardSearch(sources, node, filter);
  }

  IntArray callersOf(int node) {
    return Objects.requireNonNull(sources.get(Trace.Edge.REPORT)).successors(node);
  }

  Map<Name, Placed> placed() {
    return placed;
  }
}
