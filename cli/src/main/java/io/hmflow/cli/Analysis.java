package io.hmflow.cli;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.query.SolvedProgram;
import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.baselines.cfa.Cfa;
import io.hmflow.core.Flows;

/** One of the analyses that hmflow can run. Its text is its name on the command line. */
sealed interface Analysis {
  /**
   * Solves a program. The baselines need its Core.
   *
   * @throws BudgetExceededException if a baseline spends its budget
   */
  SolvedProgram solve(Assembly program, long budget);

  /** hmflow's own. */
  record ByFlowTypes() implements Analysis {
    @Override
    public SolvedProgram solve(Assembly program, long budget) {
      return new SolvedProgram(program, program.link());
    }

    @Override
    public String toString() {
      return "types";
    }
  }

  /** Constraint-based 0CFA. */
  record ZeroCfa() implements Analysis {
    @Override
    public SolvedProgram solve(Assembly program, long budget) {
      return new SolvedProgram(program, Cfa.zero(program.core(), program.roots(), budget));
    }

    @Override
    public String toString() {
      return "0cfa";
    }
  }

  /** kCFA, with call strings of this length. */
  record CallStrings(int length) implements Analysis {
    @Override
    public SolvedProgram solve(Assembly program, long budget) {
      Flows flows = Cfa.withCallStrings(length, program.core(), program.roots(), budget);
      return new SolvedProgram(program, flows);
    }

    @Override
    public String toString() {
      return "kcfa:" + length;
    }
  }

  static Analysis named(String name) {
    if (name.matches("kcfa:[0-9]{1,6}")) {
      return new CallStrings(Integer.parseInt(name.substring(name.indexOf(':') + 1)));
    }
    return switch (name) {
      case "types" -> new ByFlowTypes();
      case "0cfa" -> new ZeroCfa();
      default -> throw new IllegalArgumentException("types, 0cfa or kcfa:K");
    };
  }
}
