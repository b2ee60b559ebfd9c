package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.LabelSet;
import io.hmflow.solver.Solver;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * The labels at the nodes of a linked graph, solved as they are asked for; see Note [Two passes].
 * Several threads may ask only about nodes that have been solved.
 */
final class Solution {
  private static final int NONE = -1;

  private final LabelTable labelTable;
  private final Solver firstPass;
  private final Solver secondPass;

  Solution(LinkedGraph graph) {
    int nodes = graph.nodeCount();
    this.labelTable = graph.labelTable();
    this.firstPass =
        new Solver(
            Digraph.of(nodes, graph.inclusions(), graph.returnEdges()),
            Solver.lowerBounds(Digraph.of(nodes, graph.labels())));
    this.secondPass =
        new Solver(Digraph.of(nodes, graph.inclusions(), graph.reportEdges()), firstPass::valueOf);
  }

  /** The numbers, in the label table, of a node's labels. */
  LabelSet solve(int node) {
    return secondPass.valueOf(node);
  }

  List<Label> valuesAt(IntArray nodes) {
    return labelsAt(nodes, secondPass, number -> true);
  }

  List<Label> functionsAt(IntArray nodes) {
    return labelsAt(nodes, secondPass, LabelTable::mayBeFunction);
  }

  /** The values that come from no caller of the node's binding. */
  List<Label> madeAt(int node) {
    return labelsAt(IntArray.of(node), firstPass, number -> true);
  }

  private List<Label> labelsAt(IntArray nodes, Solver pass, IntPredicate wanted) {
    int only = onlyLabelAt(nodes, pass);
    if (only != NONE) {
      return wanted.test(only) ? List.of(labelTable.labelOf(only)) : List.of();
    }
    SortedSet<Label> labels = new TreeSet<>();
    for (int i = 0; i < nodes.size(); i++) {
      for (int number : pass.valueOf(nodes.get(i)).toArray()) {
        if (wanted.test(number)) {
          labels.add(labelTable.labelOf(number));
        }
      }
    }
    return List.copyOf(labels);
  }

  /** A call's nodes mostly hold the same one function. */
  private static int onlyLabelAt(IntArray nodes, Solver pass) {
    int only = NONE;
    for (int i = 0; i < nodes.size(); i++) {
      LabelSet numbers = pass.valueOf(nodes.get(i));
      if (numbers.size() != 1 || (only != NONE && numbers.first() != only)) {
        return NONE;
      }
      only = numbers.first();
    }
    return only;
  }
}
