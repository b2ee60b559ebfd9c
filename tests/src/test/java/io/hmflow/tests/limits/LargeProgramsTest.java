package io.hmflow.tests.limits;

import static io.hmflow.tests.limits.Texts.nest;
import static io.hmflow.tests.limits.Texts.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.Value;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Below the limits, a function still gets through a huge construct to its call. */
class LargeProgramsTest {
  static Stream<Named<String>> carriers() {
    return Stream.of(
        named("a long list", "carry f = head [" + "f, ".repeat(100_000) + "f]"),
        named(
            "a long block",
            "carry f0 = head $ do\n" + repeat(10_000, "  f# <- [f@]\n") + "  [f10000]"),
        named("deep parentheses", "carry f = " + nest(5_000, "(id ", "f", ")")),
        named("a long chain of operators", "carry f = " + "id $ ".repeat(5_000) + "f"),
        named("many guards", "carry f\n" + repeat(2_000, "  | 'a' == 'b' = f\n")),
        named(
            "many constructors",
            ("data T a = C0 a" + repeat(2_000, " | C# a") + " deriving Eq\n")
                + ("carry f = open (C2000 f)\n" + repeat(2_000, "open (C# f) = f\n"))),
        named(
            "a wide record",
            ("data R a = R {field0 :: a" + repeat(5_000, ", field# :: Int") + "}\n")
                + "carry f = field0 R {field0 = f}"),
        named(
            "a long pattern", "carry f = first [f]\nfirst [x0" + repeat(5_000, ", x#") + "] = x0"));
  }

  @ParameterizedTest
  @MethodSource("carriers")
  void aFunctionGetsThrough(String carrier, @TempDir Path folder) {
    Path file =
        Fixtures.write(folder, "Main.hs", "main = run (carry print)", "run f = f 'a'", carrier);
    Program program = Hmflow.analyze(List.of(file), Options.defaults()).get();
    assertThat(program.callAt(file.toString(), 2, 9).orElseThrow().targets())
        .extracting(Value::name)
        .singleElement()
        .asString()
        .endsWith(".print");
  }
}
