package io.hmflow.solver;

import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Tarjan's strongly connected components, without recursion and on demand. Each component is
 * announced once, after all the components that it reaches.
 */
public final class Condensation {
  private static final int UNSEEN = 0;
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Digraph graph;
  private final Consumer<IntList> onComponent;
  private final int[] lowLinks;
  private final IntList open = new IntList();
  private final IntList path = new IntList();
  private final IntList nextEdges = new IntList();
  private final IntList component = new IntList();
  private final BitSet reachesEarlier = new BitSet();
  private int discovered;

  /** The list that {@code onComponent} receives is valid only during that call. */
  public Condensation(Digraph graph, Consumer<IntList> onComponent) {
    this.graph = graph;
    this.onComponent = onComponent;
    this.lowLinks = new int[graph.nodeCount()];
  }

  /** Announces every component that {@code root} reaches, unless it has been announced before. */
  public void visit(int root) {
    if (lowLinks[root] != UNSEEN) {
      return;
    }
    if (leadsOnlyToFinished(root)) {
      // Most nodes do, and need no search.
      lowLinks[root] = FINISHED;
      component.clear();
      component.add(root);
      onComponent.accept(component);
      return;
    }
    enter(root);
    while (!path.isEmpty()) {
      int node = path.last();
      int edge = nextEdges.last();
      if (edge == graph.endOfEdges(node)) {
        leave(node);
      } else if (lowLinks[graph.target(edge)] == UNSEEN) {
        // The edge stays current, so that the target's low link is read on the way back.
        enter(graph.target(edge));
      } else {
        lower(node, lowLinks[graph.target(edge)]);
        nextEdges.set(nextEdges.size() - 1, edge + 1);
      }
    }
  }

  private boolean leadsOnlyToFinished(int node) {
    for (int edge = graph.firstEdge(node); edge < graph.endOfEdges(node); edge++) {
      if (lowLinks[graph.target(edge)] != FINISHED) {
        return false;
      }
    }
    return true;
  }

  private void enter(int node) {
    lowLinks[node] = ++discovered;
    open.add(node);
    path.add(node);
    nextEdges.add(graph.firstEdge(node));
  }

  private void lower(int node, int link) {
    if (link < lowLinks[node]) {
      lowLinks[node] = link;
      reachesEarlier.set(node);
    }
  }

  private void leave(int node) {
    path.removeLast();
    nextEdges.removeLast();
    if (reachesEarlier.get(node)) {
      return;
    }
    component.clear();
    int member;
    do {
      member = open.removeLast();
      lowLinks[member] = FINISHED;
      component.add(member);
    } while (member != node);
    onComponent.accept(component);
  }
}
