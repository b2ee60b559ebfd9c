package io.hmflow.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Builtins;
import io.hmflow.core.Constraint;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Declarations;
import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Variable;
import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Each fault that the checker looks for, in a module that is otherwise right. */
class CoreCheckerTest {
  private static final Span SPAN = new Span("M.hs", 1, 1, 1, 2);
  private static final Name MAIN = new Name("M", "main");
  private static final Type INT = Type.of(Builtins.INT);
  private static final Type FUNCTION = Type.function(INT, INT);
  private static final TypeVariable A = new TypeVariable(0, "a");
  private static final Variable X = new Variable(0, "x", Optional.empty());
  private static final Expr ONE = new Expr.Constant(new Literal.OfInt(1), INT, 0);
  private static final Expr IDENTITY =
      new Expr.Lambda(List.of(new Expr.Parameter(X, INT)), new Expr.Local(X), 0);

  @Test
  void acceptsWellTypedCore() {
    assertThat(faults(INT, apply(IDENTITY, ONE))).isEmpty();
  }

  @Test
  void findsWrongTypes() {
    assertThat(faults(FUNCTION, ONE)).containsExactly("M.main: expected Int -> Int, but found Int");
    assertFault(INT, apply(ONE, ONE), "expected a ->");
    assertFault(INT, apply(IDENTITY, new Expr.Fail("", FUNCTION)), "expected Int");
  }

  @Test
  void findsWhatIsOutOfScope() {
    assertFault(INT, new Expr.Local(X), "not in scope");
    assertFault(Type.of(A), new Expr.Fail("", Type.of(A)), "not in scope");
    assertFault(
        INT,
        new Expr.Global(new Name("M", "absent"), List.of(), List.of()),
        "no top-level binding");
    assertFault(INT, new Expr.Constant(new Literal.OfInt(1), INT, 1), "no entry 1");
  }

  @Test
  void findsAnIdThatIsBoundTwice() {
    assertFault(INT, apply(IDENTITY, apply(IDENTITY, ONE)), "bound twice");
  }

  @Test
  void findsWrongTypeArgumentsAndEvidence() {
    Evidence.Parameter dictionary =
        new Evidence.Parameter(0, new Constraint(new Name("M", "C"), List.of(INT)));
    Expr constrained = new Expr.Generalize(List.of(), List.of(dictionary), ONE);
    Expr polymorphic = new Expr.Generalize(List.of(A), List.of(), ONE);
    Type quantified = new Type.Forall(List.of(A), List.of(), Type.of(A));
    assertFault(
        INT, new Expr.Global(MAIN, List.of(INT), List.of()), "wrong number of type arguments");
    assertFault(
        INT, new Expr.Instantiate(polymorphic, List.of(quantified), List.of()), "has a quantifier");
    assertFault(
        INT,
        new Expr.Instantiate(constrained, List.of(), List.of()),
        "wrong number of dictionaries");
    assertFault(
        INT, new Expr.Instantiate(constrained, List.of(), List.of(dictionary)), "not in scope");
  }

  private static Expr apply(Expr function, Expr argument) {
    return new Expr.Apply(function, List.of(argument), SourceMap.NONE);
  }

  private static void assertFault(Type type, Expr body, String fault) {
    assertThat(faults(type, body)).singleElement().asString().contains(fault);
  }

  private static List<String> faults(Type type, Expr body) {
    SourceMap.LabelInfo label =
        new SourceMap.LabelInfo(SourceMap.LabelKind.LITERAL, "1", SPAN, MAIN, Optional.empty());
    CoreModule module =
        new CoreModule(
            "M",
            new Declarations(List.of(), List.of(), List.of()),
            List.of(new TopBinding(MAIN, SPAN, new Definition(List.of(), List.of(), type, body))),
            new SourceMap(List.of(label), List.of(), List.of(), List.of()));
    return new CoreChecker(name -> module).faults(module);
  }
}
