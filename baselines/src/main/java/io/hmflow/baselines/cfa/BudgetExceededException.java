package io.hmflow.baselines.cfa;

/** An analysis gave up. It has no partial result, since that would miss flows. */
public final class BudgetExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BudgetExceededException(String analysis, long budget) {
    super(analysis + " did not finish within its budget of " + budget + " units of work");
  }
}
