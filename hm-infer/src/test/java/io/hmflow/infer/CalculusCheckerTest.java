package io.hmflow.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.CoreModule;
import io.hmflow.core.TypePrinter;
import io.hmflow.core.check.CoreChecker;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.lambda.LambdaReader;
import org.junit.jupiter.api.Test;

class CalculusCheckerTest {
  @Test
  void infersPrincipalTypes() {
    assertType("\\x. x", "a -> a");
    assertType("\\f. \\g. \\x. f (g x)", "(a -> b) -> (c -> a) -> c -> b");
    assertType("let same = \\x. x in (same 1, same True)", "(Int, Bool)");
    assertType("\\y. let pair = \\x. (x, y) in (pair 1, pair True)", "a -> ((Int, a), (Bool, a))");
    assertType("\\p. let (a, b) be p in (b, a)", "(a, b) -> (b, a)");
    assertType("fix f. \\n. if n < 1 then 1 else n * f (n - 1)", "Int -> Int");
    assertType("\\a. \\b. a + 1 == b", "Int -> Int -> Bool");
    assertType("let x = 1 in let x = (x, True) in x", "(Int, Bool)");
    assertType("(\\unused. 1) (\\x. x)", "Int");
  }

  @Test
  void reportsEachErrorAtItsColumn() {
    assertErrors("\\x. x x", "7 infinite-type");
    assertErrors("(1 + True, if 2 then 3 else 4)", "6 type-mismatch", "15 type-mismatch");
    assertErrors("\\f. (f 1, f True)", "13 type-mismatch");
    assertErrors("\\x. (x x, x x)", "8 infinite-type");
    assertErrors("fix f. \\x. if f True then f 1 else x", "29 type-mismatch");
    assertErrors("let loop = loop in loop 1 + loop", "12 unbound-name");
    assertErrors("1 2", "1 wrong-arity");
  }

  @Test
  void takesAnApplicationWholeUnlessParenthesesSplitIt() {
    assertThat(core("\\f. f 1 2").sourceMap().calls()).hasSize(1);
    assertThat(core("\\f. (f 1) 2").sourceMap().calls()).hasSize(2);
  }

  @Test
  void labelsEachLambdaPairLiteralAndOperator() {
    assertThat(core("\\x. (x + 1, True)").sourceMap().labels())
        .extracting(label -> label.span().col() + " " + label.name())
        .containsExactlyInAnyOrder("1 Main.main.lambda", "5 (,)", "6 intAdd", "10 1", "13 True");
  }

  @Test
  void keepsAChainOfLetsSmall() {
    StringBuilder chain = new StringBuilder("let x0 = \\a. a in ");
    for (int i = 1; i <= 100; i++) {
      chain.append("let x%d = \\a. x%d (x%d a) in ".formatted(i, i - 1, i - 1));
    }
    assertType(chain + "x100", "a -> a");
  }

  private static CheckedModule check(String source) {
    return CalculusChecker.check(
        LambdaReader.read(SourceFile.of("test.lam", source)).tree().orElseThrow());
  }

  private static CoreModule core(String source) {
    CoreModule core = check(source).core().orElseThrow();
    assertThat(new CoreChecker(name -> core).faults(core)).isEmpty();
    return core;
  }

  private static void assertType(String source, String type) {
    String printed = TypePrinter.print(core(source).bindings().get(0).definition().signature());
    assertThat(CanonicalType.of(printed)).as(source).isEqualTo(CanonicalType.of(type));
  }

  private static void assertErrors(String source, String... errors) {
    assertThat(check(source).diagnostics())
        .extracting(error -> error.span().col() + " " + error.code())
        .containsExactly(errors);
  }
}
