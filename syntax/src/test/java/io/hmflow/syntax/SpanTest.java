package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.lambda.LambdaReader;
import io.hmflow.syntax.lambda.Term;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Expression;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Spans point into the file as it was written. */
class SpanTest {
  @Test
  void parenthesesAreOutsideAnExpressionAndInsideWhatContainsIt() {
    assertThat(texts("A.hs", "x = (f a) (b)", Expression.Application.class))
        .containsExactly("(f a) (b)", "f a");
    assertThat(texts("A.hs", "x = ((a, b))", Expression.Tuple.class)).containsExactly("(a, b)");
  }

  @Test
  void anOperatorsNameExcludesItsBrackets() {
    assertThat(texts("A.hs", "x = (+) a `M.f` b", Identifier.class)).contains("+", "M.f");
  }

  @Test
  void aBlockEndsAtItsLastToken() {
    assertThat(texts("A.hs", "x = do a; b -- done\n\n\ny = 1", Expression.Do.class))
        .containsExactly("do a; b");
  }

  @Test
  void aFunctionCoversAllItsEquations() {
    assertThat(
            spans(
                    "A.hs",
                    "f 0 = 1\nf n = m\n  where m = n\ng = 2",
                    Declaration.FunctionBinding.class)
                .get(0))
        .isEqualTo(new Span("A.hs", 1, 1, 3, 14));
  }

  @Test
  void columnsCountCodePointsAndTabsAsOne() {
    assertThat(spans("A.hs", "x =\t\"😀é\" ++ y", Expression.Variable.class))
        .containsExactly(new Span("A.hs", 1, 13, 1, 14));
  }

  @Test
  void literateFilesKeepTheirLinesAndColumns() {
    assertThat(spans("A.lhs", "Prose.\n\n> x = y\n", Expression.Variable.class))
        .containsExactly(new Span("A.lhs", 3, 7, 3, 8));
  }

  @Test
  void anExpansionStandsAtItsInvocationAndMovesNothingAfterIt() {
    String source =
        "{-# LANGUAGE CPP #-}\n#define TWICE(a) (a + a)\n#if 0\n#endif\nx = TWICE(one) /* c */ after";
    assertThat(texts("A.hs", source, Expression.Variable.class))
        .containsExactly("TWICE(one)", "TWICE(one)", "after");
  }

  @Test
  void aTermExcludesItsParenthesesButAPairHasItsOwn() {
    String source = "(λx. x) ((1, (2)))";
    assertThat(texts("a.lam", source, Term.Lambda.class)).containsExactly("λx. x");
    assertThat(texts("a.lam", source, Term.Pair.class)).containsExactly("(1, (2))");
    assertThat(texts("a.lam", source, Term.Application.class)).containsExactly(source);
  }

  private static List<String> texts(String name, String source, Class<?> kind) {
    SourceFile file = SourceFile.of(name, source);
    return spans(name, source, kind).stream()
        .map(span -> file.line(span.line()).substring(span.col() - 1, span.endCol() - 1))
        .toList();
  }

  private static List<Span> spans(String name, String source, Class<?> kind) {
    SourceFile file = SourceFile.of(name, source);
    Parsed<?> parsed =
        name.endsWith(".lam") ? LambdaReader.read(file) : HaskellReader.read(file, Options.DEFAULT);
    assertThat(parsed.diagnostics()).isEmpty();
    List<Span> found = new ArrayList<>();
    collect(parsed.tree().orElseThrow(), kind, found);
    return found;
  }

  private static void collect(Object value, Class<?> kind, List<Span> found) {
    if (value instanceof List<?> list) {
      list.forEach(item -> collect(item, kind, found));
    } else if (value instanceof Record node) {
      Map<String, Object> components = TreePrinter.components(node);
      if (kind.isInstance(node)) {
        found.add((Span) components.get("span"));
      }
      components.values().forEach(component -> collect(component, kind, found));
    }
  }
}
