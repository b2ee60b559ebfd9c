package io.hmflow.baselines.cfa;

/** Counts work. A unit is about one operation on a machine word; memory is charged too. */
final class Budget {
  static final int NODE_COST = 500;
  static final int VARIABLE_COST = 50;
  static final int EDGE_COST = 20;
  static final int REACTION_COST = 4;

  private final String analysis;
  private final long limit;
  private long spent;

  Budget(String analysis, long limit) {
    this.analysis = analysis;
    this.limit = limit;
  }

  void spend(int units) {
    spent += units;
    if (spent > limit) {
      throw new BudgetExceededException(analysis, limit);
    }
  }
}
