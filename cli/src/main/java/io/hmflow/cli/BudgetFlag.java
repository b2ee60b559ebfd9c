package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.query.SolvedProgram;
import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.baselines.cfa.Cfa;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;

/** The flag that bounds the baselines' work. */
final class BudgetFlag {
  private final Parameter<Long> budget;

  BudgetFlag(Usage usage) {
    budget =
        usage.option(
            "--budget",
            "N",
            Converter.count(),
            "Stop 0CFA or kCFA after N units of work (default: " + Cfa.DEFAULT_BUDGET + ").");
  }

  long units() {
    return budget.value().orElse(Cfa.DEFAULT_BUDGET);
  }

  /** Solves the program, or refuses to once the budget is spent. */
  SolvedProgram solve(Analysis analysis, Assembly program) {
    try {
      return analysis.solve(program, units());
    } catch (BudgetExceededException spent) {
      throw new Refusal(
          Problems.unlocated("limit", String.valueOf(spent.getMessage()), "--budget allows more"));
    }
  }
}
