package io.hmflow.flow.coverage;

import io.hmflow.core.Builtins;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Expr;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a Boolean test tells about a variable's constructor. {@code if null xs then 0 else head xs}
 * is a match in all but form, so the library's few such tests are known by name.
 */
public final class KnownTests {
  private static final Name AND = new Name("Prelude.Basic", "&&");
  private static final Name OR = new Name("Prelude.Basic", "||");
  private static final Name WHEN = new Name("Control.Monad", "when");
  private static final Name UNLESS = new Name("Control.Monad", "unless");
  private static final Name EQUALS = new Name("Prelude.Classes", "==");
  private static final Name DIFFERS = new Name("Prelude.Classes", "/=");
  private static final Name NULL = new Name("Prelude.Foldable", "null");
  private static final Name LENGTH = new Name("Prelude.Foldable", "length");
  private static final Name IS_JUST = new Name("Data.Maybe", "isJust");
  private static final Name IS_NOTHING = new Name("Data.Maybe", "isNothing");
  private static final Name NOTHING = new Name(Builtins.TYPES_MODULE, "Nothing");

  /** The variable is not built by the constructor. */
  public record Fact(Variable variable, Name excluded) {}

  private final DeclarationTable declarations;

  public KnownTests(DeclarationTable declarations) {
    this.declarations = declarations;
  }

  /** What holds where the test has this outcome. */
  public List<Fact> given(Expr test, boolean outcome) {
    KnownCall call = KnownCall.of(test, declarations);
    if (call == null || call.arguments().isEmpty()) {
      return List.of();
    }
    Expr first = call.arguments().get(0);
    if (call.is(KnownCall.NOT, 1)) {
      return given(first, !outcome);
    } else if (call.is(NULL, 1) && call.isAt(Builtins.LIST)) {
      return excluding(first, outcome ? Builtins.CONS : Builtins.NIL);
    } else if (call.is(outcome ? IS_JUST : IS_NOTHING, 1)) {
      return excluding(first, NOTHING);
    } else if (call.is(outcome ? AND : OR, 2)) {
      return both(given(first, outcome), given(call.arguments().get(1), outcome));
    }
    Comparison comparison = Comparison.of(call, outcome);
    if (comparison != null) {
      return both(givenLength(comparison), givenLength(comparison.mirrored()));
    }
    return call.is(outcome ? DIFFERS : EQUALS, 2)
        ? both(
            givenDifferent(first, call.arguments().get(1)),
            givenDifferent(call.arguments().get(1), first))
        : List.of();
  }

  /** What holds where the last argument is evaluated, as {@code b} is in {@code a && b}. */
  public List<Fact> givenEvaluated(Expr.Apply application, int argument) {
    KnownCall call =
        argument == 1 && application.arguments().size() == 2
            ? KnownCall.of(application, declarations)
            : null;
    if (call == null) {
      return List.of();
    }
    boolean ifTrue = call.is(AND, 2) || call.is(WHEN, 2);
    return ifTrue || call.is(OR, 2) || call.is(UNLESS, 2)
        ? given(call.arguments().get(0), ifTrue)
        : List.of();
  }

  private List<Fact> givenLength(Comparison comparison) {
    KnownCall left = KnownCall.of(comparison.left(), declarations);
    return left != null
            && left.is(LENGTH, 1)
            && left.isAt(Builtins.LIST)
            && comparison.excludesZero()
        ? excluding(left.arguments().get(0), Builtins.NIL)
        : List.of();
  }

  /** The Prelude's instances find a constructor without fields equal to itself. */
  private static List<Fact> givenDifferent(Expr subject, Expr other) {
    Expr value = unmarked(other);
    if (value instanceof Expr.Construct built && built.constructor().fields().isEmpty()) {
      return excluding(subject, built.constructor().name());
    }
    boolean isEmptyList =
        (value instanceof Expr.ListOf list && list.elements().isEmpty())
            || (value instanceof Expr.Constant text
                && text.value().equals(new Literal.OfString("")));
    return isEmptyList ? excluding(subject, Builtins.NIL) : List.of();
  }

  private static List<Fact> excluding(Expr subject, Name constructor) {
    Optional<Variable> variable = variableOf(subject);
    return variable.isPresent() ? List.of(new Fact(variable.get(), constructor)) : List.of();
  }

  private static List<Fact> both(List<Fact> some, List<Fact> more) {
    List<Fact> all = new ArrayList<>(some);
    all.addAll(more);
    return all;
  }

  /** The variable that an expression is, if each use of it has the same value. */
  public static Optional<Variable> variableOf(Expr expression) {
    Expr plain = unmarked(expression);
    if (plain instanceof Expr.LetBound use && use.evidence().isEmpty()) {
      return Optional.of(use.variable());
    }
    return plain instanceof Expr.Local local ? Optional.of(local.variable()) : Optional.empty();
  }

  /** The Boolean that a pattern matches. */
  public static Optional<Boolean> truthOf(Pattern pattern) {
    return pattern instanceof Pattern.Constructor test
            && test.constructor().type().equals(Builtins.BOOL)
        ? Optional.of(test.constructor().name().equals(Builtins.TRUE))
        : Optional.empty();
  }

  static Expr unmarked(Expr expression) {
    return expression instanceof Expr.Marked marked ? unmarked(marked.expression()) : expression;
  }
}
