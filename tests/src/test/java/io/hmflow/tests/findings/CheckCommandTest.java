package io.hmflow.tests.findings;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  private Path program() {
    return Fixtures.write(
        folder,
        "Main.hs",
        "data Light = Red | Green",
        "next Red = Green",
        "wait Red = 9",
        "wait Green = 0",
        "spare = Red",
        "main = print (wait (next (next Red)))");
  }

  @Test
  void aFindingHasItsPlaceItsLineAndTheWayOfItsConstructor() {
    Path file = program();
    Commands.Result result = Commands.run("check", file);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).isEmpty();
    assertThat(result.out().replace(file.toString(), "Main.hs"))
        .startsWith(
            """
            Main.hs:2:1: warning: this match has no case for `Green`, which can arrive; add one [match-failure]
              2 | next Red = Green
                | ^^^^^^^^^^^^^^^^
              Main.hs:2:12  Green is made here\
            """)
        .containsSubsequence("comes out of next", "goes into next", "arrives here")
        .contains("Main.hs:5:1: warning: no live code uses `spare`; delete it [dead-code]")
        .endsWith("2 findings: 1 dead-code, 1 match-failure.\n");
  }

  @Test
  void rulesAreSwitchedOnAndOff() {
    Path file = program();
    assertThat(Commands.run("check", "--all-rules", "--disable", "dead-code", file).out())
        .endsWith("1 match-failure, 1 unreachable-branch.\n")
        .doesNotContain("dead-code");
    assertThat(Commands.run("check", "--enable", "unreachable-branch", file).out())
        .contains("3 findings");
    assertThat(Commands.output("check", "--disable", "dead-code,match-failure", file))
        .isEqualTo("No findings.\n");
    assertThat(Commands.refusal("check", "--enable", "dead", file))
        .contains("must be one of dead-code, ");
  }

  @Test
  void aRootKeepsItsCodeAlive() {
    assertThat(Commands.run("check", "--root", "Main.spare", program()).out())
        .contains("`main`", "`next`")
        .doesNotContain("`spare`", "match-failure");
  }

  @Test
  void theReportCanGoToAFile() {
    Path report = folder.resolve("findings.txt");
    Commands.Result result = Commands.run("check", "-o", report, program());
    assertThat(result).isEqualTo(new Commands.Result(1, "", ""));
    assertThat(report).content(StandardCharsets.UTF_8).contains("[dead-code]");
  }

  @Test
  void afterAnErrorNothingThatTheBrokenModuleMightUseIsDead() {
    Fixtures.write(folder, "Tools.hs", "module Tools (tool) where", "tool = 'a'", "private = 'b'");
    Path main = Fixtures.write(folder, "Main.hs", "import Tools", "main = print (tool, missing)");
    assertThat(Commands.refusal("check", main)).contains("is not in scope");
    Commands.Result result = Commands.run("check", "--keep-going", main);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("is not in scope", "dead code may go unreported");
    assertThat(result.out()).contains("`private`").doesNotContain("`tool`");
  }

  @Test
  void sourceTextCannotSteerTheTerminal() {
    Path file = Fixtures.write(folder, "Main.hs", "spare = 1 -- \u001b[2J", "main = print 1");
    assertThat(Commands.run("check", file).out()).contains("␛[2J").doesNotContain("\u001b");
  }
}
