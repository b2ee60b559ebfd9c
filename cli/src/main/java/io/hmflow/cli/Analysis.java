package io.hmflow.cli;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.query.SolvedProgram;
import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.baselines.cfa.Cfa;
import io.hmflow.core.Flows;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** One of the analyses that hmflow can run. Its text is its name on the command line. */
sealed interface Analysis {
  Analysis TYPES = new ByFlowTypes();
  Analysis ZERO_CFA = new ZeroCfa();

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
      return SolvedProgram.of(program, program.link());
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
      return new SolvedProgram(
          program, Cfa.zero(program.core(), program.roots(), budget), Optional.empty());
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
      return new SolvedProgram(program, flows, Optional.empty());
    }

    @Override
    public String toString() {
      return "kcfa:" + length;
    }
  }

  /** Reads the name of an analysis. */
  final class Converter implements ITypeConverter<Analysis> {
    @Override
    public Analysis convert(String name) {
      if (name.matches("kcfa:[0-9]{1,6}")) {
        return new CallStrings(Integer.parseInt(name.substring(name.indexOf(':') + 1)));
      }
      return switch (name) {
        case "types" -> TYPES;
        case "0cfa" -> ZERO_CFA;
        default ->
            throw new TypeConversionException(
                "expected types, 0cfa or kcfa:K but was '" + name + "'");
      };
    }
  }
}
