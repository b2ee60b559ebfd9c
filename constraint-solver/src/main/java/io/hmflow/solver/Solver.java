package io.hmflow.solver;

import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The least sets such that each variable holds its lower bound and every variable that it includes.
 * Only what a query depends on is solved, and only once. Not safe for concurrent use.
 */
public final class Solver {
  private final Digraph includes;
  private final IntFunction<LabelSet> lowerBounds;
  private final @Nullable LabelSet[] solutions;
  private final Condensation condensation;
  private final LabelSet.Union union = new LabelSet.Union();

  /** In {@code includes}, an edge from x to y says that x ⊇ y. */
  public Solver(Digraph includes, IntFunction<LabelSet> lowerBounds) {
    this.includes = includes;
    this.lowerBounds = lowerBounds;
    this.solutions = new LabelSet[includes.nodeCount()];
    this.condensation = new Condensation(includes, this::solveComponent);
  }

  /** Lower bounds read from a graph with an edge from each variable to each of its labels. */
  public static IntFunction<LabelSet> lowerBounds(Digraph labels) {
    return variable -> {
      int first = labels.firstEdge(variable);
      int count = labels.endOfEdges(variable) - first;
      if (count == 0) {
        return LabelSet.EMPTY;
      }
      int[] members = new int[count];
      for (int i = 0; i < count; i++) {
        members[i] = labels.target(first + i);
      }
      return LabelSet.of(members);
    };
  }

  public LabelSet valueOf(int variable) {
    if (solutions[variable] == null) {
      condensation.visit(variable);
    }
    return Objects.requireNonNull(solutions[variable]);
  }

  private void solveComponent(IntList members) {

    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      union.add(lowerBounds.apply(member));
      for (int edge = includes.firstEdge(member); edge < includes.endOfEdges(member); edge++) {
        LabelSet included = solutions[includes.target(edge)];
        // Only the members of this component are still unsolved.
        if (included != null) {
          union.add(included);
        }
      }
    }
    LabelSet solution = union.take();
    for (int i = 0; i < members.size(); i++) {
      solutions[members.get(i)] = solution;
    }
  }
}
