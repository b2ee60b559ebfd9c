package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Program;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Flows;
import io.hmflow.core.Roots;
import java.util.List;

/**
 * 0CFA and kCFA. Both hold by value, by name and by need: an argument or a {@code let} is analysed
 * whether or not it is demanded, and a body although its argument has no value. Both analyse every
 * branch of a match, and only the top-level bindings and instance methods that they reach.
 */
public final class Cfa {
  /** A budget that an analysis spends in under a minute and a few gigabytes. */
  public static final long DEFAULT_BUDGET = 2_000_000_000L;

  private Cfa() {}

  /**
   * Constraint-based 0CFA: every subterm of a reached binding gives its constraints, in a function
   * that is never called too.
   *
   * @param budget units of work, which are counted alike on every machine
   * @throws BudgetExceededException if the budget is spent first
   */
  public static Flows zero(List<CoreModule> modules, Roots roots, long budget) {
    return analyse(new Program(modules), roots, Policy.ZERO_CFA, budget);
  }

  /**
   * kCFA, by abstract interpretation with one global store: a function's body is analysed when it
   * is called, once for each string of the last {@code k} calls and each environment.
   *
   * @param budget units of work, which are counted alike on every machine
   * @throws BudgetExceededException if the budget is spent first
   */
  public static Flows withCallStrings(int k, List<CoreModule> modules, Roots roots, long budget) {
    if (k < 0) {
      throw new IllegalArgumentException("k must not be negative: " + k);
    }
    return analyse(new Program(modules), roots, Policy.callStrings(k), budget);
  }

  /**
   * A coercion can add or drop the constructor of a newtype at any depth of a value. Allowing for
   * that costs precision everywhere, so it is done only for programs that turn out to need it.
   */
  private static Flows analyse(Program program, Roots roots, Policy policy, long limit) {
    Budget budget = new Budget(policy.name(), limit);
    Flows flows = new Analysis(program, policy, budget, false).solve(roots);
    return program.hasMetCoercion()
        ? new Analysis(program, policy, budget, true).solve(roots)
        : flows;
  }
}
