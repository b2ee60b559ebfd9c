package io.hmflow.baselines.cfa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.IntConsumer;

/**
 * Solves conditional set constraints by a worklist, with difference propagation: an element crosses
 * each edge and meets each condition once. Sets are named by numbers, called nodes.
 */
final class Solver {
  private static final class Node {
    final IntSet elements = new IntSet();
    final IntSet successors = new IntSet();
    List<IntConsumer> conditions = List.of();

    /** The elements that successors and conditions have yet to see. */
    IntSet pending = new IntSet();
  }

  private final Budget budget;
  private final List<Node> nodes = new ArrayList<>();
  private final Queue<Node> worklist = new ArrayDeque<>();
  private final Queue<Runnable> tasks = new ArrayDeque<>();

  Solver(Budget budget) {
    this.budget = budget;
  }

  int newNode() {
    budget.spend(Budget.NODE_COST);
    nodes.add(new Node());
    return nodes.size() - 1;
  }

  /** {@code element ∈ node}. */
  void add(int element, int node) {
    IntSet singleton = new IntSet();
    singleton.add(element);
    send(singleton, nodes.get(node));
  }

  /** {@code from ⊆ to}. */
  void include(int from, int to) {
    Node source = nodes.get(from);
    if (from != to && source.successors.add(to)) {
      budget.spend(Budget.EDGE_COST);
      send(source.elements, nodes.get(to));
    }
  }

  /** Gives each element that the node has or gets to {@code condition}, to add constraints. */
  void forEachElement(int node, IntConsumer condition) {
    Node watched = nodes.get(node);
    if (watched.conditions.isEmpty()) {
      watched.conditions = new ArrayList<>(2);
    }
    watched.conditions.add(condition);
    react(watched.elements.without(watched.pending), condition);
  }

  /** Runs a task that adds constraints, outside every other task and condition. */
  void later(Runnable task) {
    tasks.add(task);
  }

  void solve() {
    while (!tasks.isEmpty() || !worklist.isEmpty()) {
      if (tasks.isEmpty()) {
        propagate(worklist.remove());
      } else {
        tasks.remove().run();
      }
    }
  }

  IntSet elements(int node) {
    return nodes.get(node).elements;
  }

  private void propagate(Node node) {
    IntSet difference = node.pending;
    node.pending = new IntSet();
    node.successors.forEach(successor -> send(difference, nodes.get(successor)));
    // A condition that is added meanwhile meets the difference on being added.
    int count = node.conditions.size();
    for (int i = 0; i < count; i++) {
      react(difference, node.conditions.get(i));
    }
  }

  private void send(IntSet elements, Node target) {
    budget.spend(elements.wordCount());
    boolean wasIdle = target.pending.isEmpty();
    target.elements.addAll(elements, target.pending);
    if (wasIdle && !target.pending.isEmpty()) {
      worklist.add(target);
    }
  }

  private void react(IntSet elements, IntConsumer condition) {
    elements.forEach(
        element -> {
          budget.spend(Budget.REACTION_COST);
          condition.accept(element);
        });
  }
}
