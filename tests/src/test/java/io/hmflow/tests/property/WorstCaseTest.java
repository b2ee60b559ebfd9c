package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.baselines.cfa.Cfa;
import io.hmflow.syntax.SourceFile;
import io.hmflow.tests.conformance.ProjectFiles;
import io.hmflow.tests.generate.GeneratedProgram;
import io.hmflow.tests.generate.WorstCase;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Growth on the worst-case family, in counted work and not in time. */
class WorstCaseTest {
  @Test
  void twoMoreLevelsAtLeastTripleTheWorkOf1Cfa() {
    for (int depth = 8; depth <= 10; depth += 2) {
      assertThat(finishes(member(depth + 2), 3 * workOf1Cfa(member(depth))))
          .as("depth %d", depth)
          .isFalse();
    }
  }

  @Test
  void twiceTheDepthGivesAboutTwiceTheFlowGraph() {
    for (int depth = 8; depth <= 32; depth *= 2) {
      assertThat(graphSize(member(2 * depth)))
          .isLessThanOrEqualTo(2 * graphSize(member(depth)) * 21 / 20);
    }
  }

  @Test
  void theExampleIsAMemberOfTheFamily() {
    assertThat(ProjectFiles.ROOT.resolve("examples/worst-case.lam"))
        .hasContent(WorstCase.member(12));
  }

  private static CheckedProgram member(int depth) {
    SourceFile file = SourceFile.of("worst-case.lam", WorstCase.member(depth));
    return CheckedProgram.of(new GeneratedProgram(List.of(file), Set.of()));
  }

  /** A budget that is enough, and at most an eighth more than is needed. */
  private static long workOf1Cfa(CheckedProgram program) {
    long budget = 100_000;
    while (!finishes(program, budget)) {
      budget += budget / 8;
    }
    return budget;
  }

  private static boolean finishes(CheckedProgram program, long budget) {
    try {
      Cfa.withCallStrings(1, program.core(), CheckedProgram.ROOTS, budget);
      return true;
    } catch (BudgetExceededException spent) {
      return false;
    }
  }

  private static int graphSize(CheckedProgram program) {
    return TypeBasedAnalysis.infer(program).get("Main").pieces().values().stream()
        .mapToInt(piece -> piece.nodeCount() + piece.inclusions().size() / 2)
        .sum();
  }
}
