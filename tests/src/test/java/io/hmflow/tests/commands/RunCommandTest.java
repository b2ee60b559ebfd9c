package io.hmflow.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void aProgramGetsItsArgumentsInputAndExitCode() {
    Path file =
        Fixtures.write(
            folder,
            "Main.hs",
            "import System.Environment",
            "import System.Exit",
            "main = getArgs >>= print >> getLine >>= putStrLn . reverse >> exitWith (ExitFailure 7)");
    assertThat(Commands.runWithInput("abc\n", "run", file, "--", "-n", "3"))
        .isEqualTo(new Commands.Result(7, "[\"-n\",\"3\"]\ncba\n", ""));
  }

  @Test
  void theStrategyDecidesWhetherAnUnusedLoopMatters() {
    Path file = Fixtures.write(folder, "loop.lam", "(\\x. 1) ((fix f. \\n. f n) 0)");
    assertThat(Commands.output("run", "--strategy", "name", file)).isEqualTo("1\n");
    assertThat(Commands.refusal("run", "--strategy", "value", "--steps", "1000", file))
        .contains("limit of 1,000 steps");
  }

  @Test
  void verifyJudgesTheAnalysisAndNotTheProgram() {
    Commands.Result result =
        Commands.run("run", "--verify", Fixtures.write(folder, "Main.hs", "main = error \"no\""));
    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).contains("Main: no", "verified");
  }

  /** It is not among the programs that GHC 9.0 runs too, since that does not know the edition. */
  @Test
  void theEditionOf2021Runs() {
    Path program = Fixtures.RESOURCES.resolve("editions/Edition2021.hs");
    assertThat(program.resolveSibling("Edition2021.stdout"))
        .hasContent(Commands.output("run", "--verify", program));
  }

  @Test
  void aLibraryCannotBeRun() {
    assertThat(Commands.refusal("run", Fixtures.write(folder, "Lib.hs", "module Lib where")))
        .contains("no Main.main");
  }
}
