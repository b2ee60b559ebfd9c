package io.hmflow.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhyCommandTest {
  @TempDir Path folder;

  @Test
  void aLibraryCallIsOneStep() {
    Path file =
        Fixtures.write(
            folder,
            "Main.hs",
            "main = do",
            "  let f = head (reverse [\\x -> x])",
            "  print (f ())");
    assertThat(Commands.output("why", file + ":3:10", file))
        .containsSubsequence(
            "can have 1 value",
            "is made here",
            "goes through reverse",
            "goes through head",
            "arrives here")
        .doesNotContain("<library>");
  }

  @Test
  void aPathNeverEntersAtOneCallAndLeavesAtAnother() {
    Path file =
        Fixtures.write(
            folder, "Main.hs", "same x = x", "a = same 'a'", "b = same 'b'", "main = print (a, b)");
    assertThat(Commands.output("why", file + ":4:18"))
        .contains("'b' is made here")
        .doesNotContain("'a'");
    assertThat(Commands.output("why", file + ":1:10")).contains("can have 2 values");
  }

  @Test
  void forwardListsWhereAFunctionCanBeCalled() {
    Path file =
        Fixtures.write(
            folder,
            "Main.hs",
            "next n = n + 1",
            "apply f = f 1",
            "main = print (apply next : map next [2])");
    assertThat(Commands.output("why", "--forward", file + ":1:1"))
        .containsPattern(":2:11 +can be called here +f 1")
        .contains("can be called by the library, in Prelude.List.map");
  }

  @Test
  void aPlaceWithoutAnExpressionIsRefused() {
    Path file = Fixtures.write(folder, "Main.hs", "main = print 1");
    assertThat(Commands.refusal("why", file + ":9:1")).contains("there is no expression at");
    assertThat(Commands.refusal("why", file)).contains("FILE:LINE:COL");
  }
}
