package io.hmflow.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void showsWhereOneLevelOfContextIsNotEnough() {
    Path file =
        Fixtures.write(
            folder,
            "wrapped.lam",
            "let id = \\x. x in let wrap = \\y. id y in",
            "let f = wrap (\\a. a + 1) in",
            "let g = wrap (\\b. 0) in f (g 1)");
    String report = Commands.output("compare", "--analysis", "types,0cfa,kcfa:1,kcfa:2", file);
    assertThat(report)
        .containsPattern(
            "types .* 100\\.0% +1\\.00\n0cfa .* 0\\.0% +2\\.00\nkcfa:1 .* 0\\.0% +2\\.00\nkcfa:2 .* 100\\.0% +1\\.00\n")
        .contains("5 calls", "2 indirect calls", "The targets differ at 2 calls");
  }

  @Test
  void anAnalysisThatSpendsItsBudgetIsListedAsUnfinished() {
    assertThat(
            Commands.output(
                "compare",
                "--format",
                "json",
                "--budget",
                "1",
                Fixtures.EXAMPLES.resolve("apply.lam")))
        .contains(
            "{\"name\":\"types\",\"finished\":true", "{\"name\":\"kcfa:1\",\"finished\":false");
  }
}
