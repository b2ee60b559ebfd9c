package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.lambda.LambdaReader;
import io.hmflow.syntax.lambda.Term;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Expression;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Long and deep inputs, read on a deep stack as callers do. */
class LargeInputTest {
  private static final long STACK_BYTES = 256L << 20;

  @Test
  void aLongList() throws Exception {
    Expression list = body("x = [\"😀\"" + ",1".repeat(99_999) + "]");
    assertThat(((Expression.ListOf) list).elements().size()).isEqualTo(100_000);
  }

  @Test
  void aLongBlock() throws Exception {
    Expression block = body("x = do\n" + "  y <- f 1\n".repeat(10_000) + "  y");
    assertThat(((Expression.Do) block).statements().size()).isEqualTo(10_000);
  }

  @Test
  void deepParentheses() throws Exception {
    int depth = 0;
    for (Expression inner = body("x = " + "(".repeat(5_000) + "1" + ")".repeat(5_000));
        inner instanceof Expression.Parenthesized outer;
        inner = outer.inner()) {
      depth++;
    }
    assertThat(depth).isEqualTo(5_000);
  }

  @Test
  void deepLets() throws Exception {
    int depth = 0;
    SourceFile file = SourceFile.of("a.lam", "let x = 1 in ".repeat(5_000) + "x");
    for (Term inner = onDeepStack(() -> LambdaReader.read(file));
        inner instanceof Term.Let outer;
        inner = outer.body()) {
      depth++;
    }
    assertThat(depth).isEqualTo(5_000);
  }

  private static Expression body(String source) throws InterruptedException, ExecutionException {
    ModuleSyntax module =
        onDeepStack(() -> HaskellReader.read(SourceFile.of("A.hs", source), Options.DEFAULT));
    return ((Declaration.FunctionBinding) module.declarations().get(0))
        .equations()
        .get(0)
        .rightHandSide()
        .bodies()
        .get(0)
        .body();
  }

  private static <T> T onDeepStack(Supplier<Parsed<T>> reader)
      throws InterruptedException, ExecutionException {
    FutureTask<Parsed<T>> task = new FutureTask<>(reader::get);
    new Thread(null, task, "reader", STACK_BYTES).start();
    return task.get().tree().orElseThrow();
  }
}
