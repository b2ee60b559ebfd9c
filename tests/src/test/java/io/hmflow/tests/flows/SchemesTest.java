package io.hmflow.tests.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Program;
import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemesTest {
  @TempDir Path folder;

  @Test
  void aSchemeKeepsOnlyThePathsFromInputsToOutputs() {
    Path file = Fixtures.write(folder, "Main.hs", "apply f x = let y = f x in (\\z -> z) y");
    assertThat(Commands.output("types", "--flow", file))
        .contains(
            """
            Main.apply :: (a -> b) -> a -> b
                (a¹ ->² b³) ->⁴ a⁵ ->⁶ b⁷
                1 ⊇ 5
                4 ⊇ {Main.apply}
                6 ⊇ {Main.apply}
                7 ⊇ 3
            """);
  }

  @Test
  void aSchemeNeedsOnlyTheMethodsThatAreUsed() {
    Path file =
        Fixtures.write(folder, "Main.hs", "twice :: Integral a => a -> a", "twice x = x + x");
    assertThat(
            Commands.output("types", "--flow", file).lines().filter(line -> line.contains("needs")))
        .containsExactly("    needs + :: a⁴ ->⁵ a⁶ ->⁷ a⁸");
  }

  @Test
  void aThousandLetsThatEachUseTheLastTwiceStayExact() {
    List<String> lines = new ArrayList<>(List.of("let f0 = \\x. x in"));
    for (int i = 1; i <= 1000; i++) {
      lines.add("let f" + i + " = \\x. f" + (i - 1) + " (f" + (i - 1) + " x) in");
    }
    lines.add("let g = f1000 (\\y. y) in let h = f1000 (\\z. 0) in (g 1, h 2)");
    Program program =
        Fixtures.analyze(Fixtures.write(folder, "chain.lam", lines.toArray(String[]::new)));
    assertThat(Fixtures.targetsOf(program, "g")).containsExactly("Main.main.g.lambda");
    assertThat(Fixtures.targetsOf(program, "h")).containsExactly("Main.main.h.lambda");
  }
}
