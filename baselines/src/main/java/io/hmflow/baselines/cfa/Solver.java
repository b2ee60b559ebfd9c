package io.hmflow.baselines.cfa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.IntConsumer;

/**
 * Solves conditional set constraints by a worklist. Sets are named by numbers, called nodes.
 *
 * <p>Three things keep it quick. Only differences are propagated, so an element crosses each edge
 * and meets each condition once. The worklist is swept in topological order, so differences are few
 * and large. And the sets of a cycle, which must be equal, become one.
 */
final class Solver {
  /**
   * The graph is reordered once propagating has cost this many times as much as reordering will.
   */
  private static final int REORDERING_RATIO = 20;

  private final Budget budget;
  private final Queue<Runnable> tasks = new ArrayDeque<>();

  /** By node; the nodes of a collapsed cycle share one entry. */
  private final List<SetNode> nodes = new ArrayList<>();

  /** The distinct sets in the order of the last reordering, then the newer ones. */
  private final List<SetNode> order = new ArrayList<>();

  /** The ranks of the sets that have pending elements. */
  private final BitSet worklist = new BitSet();

  private int cursor;
  private long edgeCount;
  private long workSinceReordering;

  Solver(Budget budget) {
    this.budget = budget;
  }

  int newNode() {
    budget.spend(Budget.NODE_COST);
    SetNode node = new SetNode(nodes.size());
    nodes.add(node);
    rankLast(node);
    return node.id;
  }

  /** {@code element ∈ node}. */
  void add(int element, int node) {
    IntSet singleton = new IntSet();
    singleton.add(element);
    send(singleton, nodes.get(node));
  }

  /** {@code from ⊆ to}. */
  void include(int from, int to) {
    SetNode source = nodes.get(from);
    SetNode target = nodes.get(to);
    if (source != target && source.successors.add(target.id)) {
      budget.spend(Budget.EDGE_COST);
      edgeCount++;
      send(source.elements, target);
    }
  }

  /** Gives each element that the node has or gets to {@code condition}, to add constraints. */
  void forEachElement(int node, IntConsumer condition) {
    SetNode watched = nodes.get(node);
    watched.addCondition(condition);
    react(watched.seen(), condition);
  }

  /** Runs a task that adds constraints, outside every other task and condition. */
  void later(Runnable task) {
    tasks.add(task);
  }

  void solve() {
    while (!tasks.isEmpty() || !worklist.isEmpty()) {
      if (!tasks.isEmpty()) {
        tasks.remove().run();
      } else if (workSinceReordering > REORDERING_RATIO * (order.size() + edgeCount)) {
        reorder();
      } else {
        propagateNext();
      }
    }
  }

  IntSet elements(int node) {
    return nodes.get(node).elements;
  }

  private void propagateNext() {
    int next = worklist.nextSetBit(cursor);
    cursor = next >= 0 ? next : worklist.nextSetBit(0);
    worklist.clear(cursor);
    SetNode node = order.get(cursor);
    IntSet difference = node.pending;
    node.pending = new IntSet();
    deliver(difference, node.successors, node.conditions);
  }

  private void deliver(IntSet difference, IntSet successors, List<IntConsumer> conditions) {
    successors.forEach(successor -> send(difference, nodes.get(successor)));
    // A condition that is added meanwhile meets the difference on being added.
    int count = conditions.size();
    for (int i = 0; i < count; i++) {
      react(difference, conditions.get(i));
    }
  }

  private void send(IntSet elements, SetNode target) {
    budget.spend(elements.wordCount());
    workSinceReordering += elements.wordCount();
    target.elements.addAll(elements, target.pending);
    if (!target.pending.isEmpty()) {
      worklist.set(target.rank);
    }
  }

  private void react(IntSet elements, IntConsumer condition) {
    elements.forEach(
        element -> {
          budget.spend(Budget.REACTION_COST);
          condition.accept(element);
        });
  }

  /** Collapses the cycles, and ranks what remains topologically. */
  void reorder() {
    List<List<SetNode>> components = Components.inTopologicalOrder(nodes.size(), nodes::get);
    order.clear();
    worklist.clear();
    for (List<SetNode> component : components) {
      rankLast(component.size() == 1 ? component.get(0) : collapse(component));
    }
    nodes.replaceAll(node -> order.get(node.rank));
    edgeCount = 0;
    order.forEach(this::renameSuccessors);
    cursor = 0;
    workSinceReordering = 0;
  }

  private void rankLast(SetNode node) {
    node.rank = order.size();
    order.add(node);
    worklist.set(node.rank, !node.pending.isEmpty());
  }

  /** One set for a cycle. The constraints of each member catch up on what is new to them. */
  private SetNode collapse(List<SetNode> cycle) {
    SetNode merged = new SetNode(cycle.get(0).id);
    for (SetNode member : cycle) {
      merged.elements.addAll(member.elements);
      merged.successors.addAll(member.successors);
      member.conditions.forEach(merged::addCondition);
      member.rank = order.size();
    }
    IntSet all = new IntSet();
    all.addAll(merged.elements);
    for (SetNode member : cycle) {
      later(() -> deliver(all.without(member.seen()), member.successors, member.conditions));
    }
    return merged;
  }

  private void renameSuccessors(SetNode node) {
    IntSet renamed = new IntSet();
    node.successors.forEach(
        successor -> {
          SetNode target = nodes.get(successor);
          if (target != node && renamed.add(target.id)) {
            edgeCount++;
          }
        });
    node.successors = renamed;
  }
}
