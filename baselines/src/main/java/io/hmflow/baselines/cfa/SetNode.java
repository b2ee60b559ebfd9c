package io.hmflow.baselines.cfa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** One set of the solver, with the constraints that start at it. */
final class SetNode {
  final int id;
  final IntSet elements = new IntSet();

  /** The elements that successors and conditions have yet to see. */
  IntSet pending = new IntSet();

  IntSet successors = new IntSet();
  List<IntConsumer> conditions = List.of();

  /** Its place in the order in which the worklist is swept. */
  int rank;

  SetNode(int id) {
    this.id = id;
  }

  /** The elements that successors and conditions have seen. */
  IntSet seen() {
    return elements.without(pending);
  }

  void addCondition(IntConsumer condition) {
    if (conditions.isEmpty()) {
      conditions = new ArrayList<>(2);
    }
    conditions.add(condition);
  }
}
