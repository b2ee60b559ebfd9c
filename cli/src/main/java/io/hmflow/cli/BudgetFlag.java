package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.baselines.cfa.Cfa;
import picocli.CommandLine.Option;

/** The flag that bounds the baselines' work. */
final class BudgetFlag {
  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Stop 0CFA or kCFA after N units of work (default: ${DEFAULT-VALUE}).")
  long units = Cfa.DEFAULT_BUDGET;

  static Refusal refusal(BudgetExceededException spent) {
    return new Refusal(
        Problems.unlocated("limit", String.valueOf(spent.getMessage()), "--budget allows more"));
  }
}
