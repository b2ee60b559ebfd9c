package io.hmflow.solver;

import java.util.Arrays;

/** An immutable directed graph in compressed sparse rows. */
public final class Digraph {
  private final int[] rowStarts;
  private final int[] targets;

  private Digraph(int[] rowStarts, int[] targets) {
    this.rowStarts = rowStarts;
    this.targets = targets;
  }

  /** The graph with an edge for each consecutive (source, target) pair of the lists. */
  public static Digraph of(int nodeCount, IntList... edgeLists) {
    int[] rowStarts = new int[nodeCount + 1];
    for (IntList edges : edgeLists) {
      for (int i = 0; i < edges.size(); i += 2) {
        rowStarts[edges.get(i)]++;
      }
    }
    // Each entry becomes its row's end, and steps back to the start as the row is filled.
    for (int node = 1; node <= nodeCount; node++) {
      rowStarts[node] += rowStarts[node - 1];
    }
    int[] targets = new int[rowStarts[nodeCount]];
    for (IntList edges : edgeLists) {
      for (int i = 0; i < edges.size(); i += 2) {
        targets[--rowStarts[edges.get(i)]] = edges.get(i + 1);
      }
    }
    return new Digraph(rowStarts, targets);
  }

  /** The same, with as many nodes as the sources of the edges call for. */
  public static Digraph of(IntList edges) {
    int nodeCount = 0;
    for (int i = 0; i < edges.size(); i += 2) {
      nodeCount = Math.max(nodeCount, edges.get(i) + 1);
    }
    return of(nodeCount, edges);
  }

  public int nodeCount() {
    return rowStarts.length - 1;
  }

  /** The edges that leave a node are numbered from this up to {@link #endOfEdges}. */
  public int firstEdge(int node) {
    return rowStarts[node];
  }

  public int endOfEdges(int node) {
    return rowStarts[node + 1];
  }

  /** None for a node past the last. */
  public IntArray successors(int node) {
    return node < nodeCount()
        ? IntArray.owning(Arrays.copyOfRange(targets, firstEdge(node), endOfEdges(node)))
        : IntArray.EMPTY;
  }

  public int target(int edge) {
    return targets[edge];
  }
}
