package io.hmflow.tests.limits;

import static io.hmflow.tests.limits.Texts.nest;
import static io.hmflow.tests.limits.Texts.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit, the first error names the limit and the place. */
class RefusalsTest {
  private static final String CPP = "{-# LANGUAGE CPP #-}\n";
  private static final String TYPE_SIZE = "limit of 100000 constructors and variables";
  private static final String DEPTH = "limit of 200000 levels";

  @TempDir Path folder;

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        refusal("parentheses", "x = " + nest(200_001, "(", "1", ")"), "Main.hs:1:", DEPTH),
        refusal("operators", "x = 1" + "+1".repeat(200_001), "Main.hs:1:", DEPTH),
        refusal("statements", "x = do {" + "a;".repeat(200_001) + "}", "Main.hs:1:", DEPTH),
        refusal("calculus nesting", nest(200_001, "(", "1", ")"), "Main.lam:1:", DEPTH),
        refusal(
            "doubling functions",
            "f0 x = (x, x)\n" + repeat(8, "f# x = f@ (f@ x)\n"),
            "Main.hs:5:",
            TYPE_SIZE),
        refusal(
            "doubling in the calculus",
            "let f0 = \\x. (x, x) in\n" + repeat(8, "let f# = \\x. f@ (f@ x) in\n") + "f8",
            "Main.lam:5:",
            TYPE_SIZE),
        refusal("hidden large types", "x = " + "id ".repeat(60), "Main.hs:1:", TYPE_SIZE),
        refusal(
            "doubling synonyms",
            "type T0 = Int\n" + repeat(60, "type T# = (T@, T@)\n"),
            "Main.hs:17:",
            TYPE_SIZE),
        refusal(
            "doubling kinds",
            "\ndata Q a0" + repeat(40, " a#") + " = Q" + repeat(40, " (a# a@ a@)"),
            "Main.hs:2:",
            TYPE_SIZE),
        refusal(
            "a quadratic scheme",
            "two x = (x, x)\npick (a, b) = if True then a else b\n"
                + ("f x = " + nest(10, "two (", nest(11, "pick (", "x", ")"), ")")),
            "Main.hs:3:",
            "limit of 1000000 inclusions"),
        refusal(
            "doubling macros",
            CPP + "#define A0 " + "x".repeat(1_000) + "\n" + doublingMacros() + "x = A60",
            "Main.hs:63:",
            "limit of 20000000 characters"),
        refusal("a file that includes itself", CPP + "#include \"Main.hs\"", "Main.hs:2:", "64"),
        refusal(
            "endless instances",
            "{-# LANGUAGE UndecidableInstances, FlexibleContexts #-}\n"
                + "class C a where c :: a\ninstance C [[a]] => C [a] where c = []\nx = c :: [()]",
            "Main.hs:4:",
            "200"),
        refusal("an exponent", "x = 1e1000000000", "Main.hs:1:", "limit of 100000"));
  }

  private static String doublingMacros() {
    return repeat(60, "%define A# A@ A@\n").replace('%', '#');
  }

  private static Arguments refusal(String name, String text, String place, String limit) {
    return arguments(named(name, text), place, limit);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void pastALimit(String text, String place, String limit) {
    Path file = Fixtures.write(folder, place.substring(0, place.indexOf(':')), text);
    assertThat(Commands.refusal("analyze", file).lines().findFirst().orElseThrow())
        .contains(place, limit);
  }

  @Test
  void aFileThatIsTooLongIsNotRead() throws IOException {
    Path file = folder.resolve("Main.hs");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(100_000_001);
    }
    assertThat(Commands.refusal("analyze", file)).contains("Main.hs", "limit of 100000000 bytes");
  }
}
