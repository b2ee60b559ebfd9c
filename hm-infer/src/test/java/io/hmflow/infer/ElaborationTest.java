package io.hmflow.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TypePrinter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of Core and of its source map, on which the analyses rely. */
class ElaborationTest {
  @Test
  void aFunctionHasOneLabelNamedByItsPlace() {
    assertThat(
            labels(
                "f 0 y = go y where go = \\z -> z\nf x y = (+ x) y\n",
                SourceMap.LabelKind.FUNCTION))
        .containsExactly("A.f", "A.f.go.lambda", "A.f.section");
  }

  @Test
  void anApplicationIsOneCallAndSugarIsImplicit() {
    assertThat(calls("f g = do { x <- g 'a' 'b'; return (x, [x]) }\n"))
        .containsExactly("implicit METHOD >>=", "INDIRECT g", "METHOD return");
    assertThat(calls("f x = Just $ not x\n")).containsExactly("DIRECT $", "DIRECT not");
    assertThat(calls("f xs = [x | x <- xs]\n")).isEmpty();
  }

  @Test
  void aCallBeyondTheParametersOfItsHeadIsIndirect() {
    assertThat(calls("f x = id\ng = \\x -> x\nh = (f 'a', f 'a' 'b', g 'a')\n"))
        .containsExactly("DIRECT f", "INDIRECT f", "DIRECT g");
  }

  @Test
  void aLiteralIsAConstantOnceItsTypeIsPrimitive() {
    assertThat(body("x = 1\n", "x")).isInstanceOf(Expr.Constant.class);
    assertThat(calls("f x = case x of { 0 -> 1.5 }\n")).hasSize(4);
    assertThat(calls("f :: Int -> Double\nf x = case x of { 0 -> 1.5 }\n")).isEmpty();
  }

  @Test
  void aFractionIsAReducedRatio() {
    assertThat(labels("x :: Rational\nx = 1.25\n", SourceMap.LabelKind.LITERAL))
        .containsExactly("5", "4");
  }

  @Test
  void everyMethodOfAnInstanceIsABinding() {
    String source =
        "class C a where { given, absent, preset :: a -> a; preset = id }\ninstance C [a] where given = reverse\n";
    assertThat(body(source, "C[[]].absent")).isInstanceOf(Expr.Fail.class);
    assertThat(body(source, "C[[]].preset"))
        .isInstanceOfSatisfying(
            Expr.Global.class, use -> assertThat(use.name()).isEqualTo(new Name("A", "C.preset")));
    assertThat(labels(source, SourceMap.LabelKind.FUNCTION))
        .containsExactly("A.C.preset", "A.C[[]].given");
  }

  @Test
  void onlyWrittenBindingsAreReported() {
    CoreModule core =
        core(
            "data T = T {field :: Int} deriving Eq\ninstance Show T where show _ = s where s = \"\"\n(a, b) = ('a', 'b')\n");
    assertThat(core.sourceMap().bindings())
        .extracting(binding -> binding.kind() + " " + binding.name())
        .containsExactly("METHOD A.Show[T].show", "LOCAL A.Show[T].show.s", "TOP A.a", "TOP A.b");
  }

  @Test
  void marksCoverWhatIsWrittenWithoutItsParenthesesAndCanBeLeftOut() {
    String source = "module A where\nx = not (True)\n";
    assertThat(new Program().core(source).sourceMap().points())
        .extracting(
            point ->
                point.span().col()
                    + "-"
                    + point.span().endCol()
                    + " "
                    + TypePrinter.print(point.type()))
        .containsExactly("5-15 Bool", "5-8 Bool -> Bool", "10-14 Bool");
    assertThat(
            new Program()
                .check(source, new CheckOptions(false, false))
                .core()
                .orElseThrow()
                .sourceMap()
                .points())
        .isEmpty();
  }

  @Test
  void aProgramsOwnPrimitiveIsUnknownCode() {
    assertThat(
            labels(
                "foreign import prim \"mine\" f :: (a -> b) -> b\n", SourceMap.LabelKind.UNKNOWN))
        .containsExactly("A.f");
  }

  private static CoreModule core(String declarations) {
    return new Program().core("module A where\n" + declarations);
  }

  private static Expr body(String declarations, String name) {
    Expr body =
        Lists.filter(core(declarations).bindings(), binding -> binding.name().text().equals(name))
            .get(0)
            .definition()
            .body();
    return body instanceof Expr.Marked marked ? marked.expression() : body;
  }

  private static List<String> labels(String declarations, SourceMap.LabelKind kind) {
    return Lists.map(
        Lists.filter(core(declarations).sourceMap().labels(), label -> label.kind() == kind),
        SourceMap.LabelInfo::name);
  }

  private static List<String> calls(String declarations) {
    return Lists.map(
        core(declarations).sourceMap().calls(),
        call -> (call.isImplicit() ? "implicit " : "") + call.kind() + " " + call.calleeText());
  }
}
