package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Shape;
import io.hmflow.baselines.erased.Term;
import java.util.List;

/** An element of a flow set. What it holds, it holds as nodes of the solver. */
sealed interface AbstractValue {

  /** The number of its label, or {@link Term#NONE}. */
  int label();

  /** A function, with the nodes of its free variables and then of the arguments that it has. */
  record Closure(Term.Lambda lambda, List<Integer> environment) implements AbstractValue {
    @Override
    public int label() {
      return lambda.label();
    }

    int missingArguments() {
      return lambda.captured().size() + lambda.parameters().size() - environment.size();
    }

    int nextParameter() {
      return lambda.parameters().get(environment.size() - lambda.captured().size());
    }
  }

  /** A dictionary, with the nodes of its free variables. */
  record Dictionary(Term.Dictionary term, List<Integer> environment, int context)
      implements AbstractValue {
    @Override
    public int label() {
      return Term.NONE;
    }
  }

  /** A constructed value, a cell or a vector. */
  record Data(Shape shape, List<Integer> fields, int label) implements AbstractValue {}

  /** A value that is made whole, so that each of its parts, if it has any, is the same value. */
  record Atom(boolean hasParts, int label) implements AbstractValue {}

  /**
   * A value of code without source.
   *
   * @param sink the node of all that the code is given
   * @param source the node of all that it may give back
   */
  record Unknown(int sink, int source, int label) implements AbstractValue {}
}
