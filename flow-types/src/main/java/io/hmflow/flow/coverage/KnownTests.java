package io.hmflow.flow.coverage;

import io.hmflow.core.Builtins;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Type;
import io.hmflow.core.Variable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a Boolean test tells about a variable's constructor. {@code if null xs then 0 else head xs}
 * is a match in all but form, so the library's few such tests are known by name.
 */
public final class KnownTests {
  private static final String BASIC = "Prelude.Basic";
  private static final Name NOT = new Name(BASIC, "not");
  private static final Name AND = new Name(BASIC, "&&");
  private static final Name OR = new Name(BASIC, "||");
  private static final Name APPLY = new Name(BASIC, "$");
  private static final Name EQUALS = new Name("Prelude.Classes", "==");
  private static final Name DIFFERS = new Name("Prelude.Classes", "/=");
  private static final Name NULL = new Name("Prelude.Foldable", "null");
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
    return unmarked(test) instanceof Expr.Apply call
        ? given(call.function(), call.arguments(), outcome)
        : List.of();
  }

  private List<Fact> given(Expr function, List<Expr> arguments, boolean outcome) {
    Name name = nameOf(unmarked(function));
    if (name == null || arguments.size() > 2) {
      return List.of();
    }
    Expr first = arguments.get(0);
    if (arguments.size() == 1) {
      return givenUnary(name, first, outcome);
    }
    Expr second = arguments.get(1);
    if (name.equals(outcome ? AND : OR)) {
      return Stream.concat(given(first, outcome).stream(), given(second, outcome).stream())
          .toList();
    }
    if (name.equals(outcome ? DIFFERS : EQUALS) && isEmptyList(unmarked(second))) {
      return excluding(first, Builtins.NIL);
    }
    return name.equals(APPLY) ? given(first, List.of(second), outcome) : List.of();
  }

  private List<Fact> givenUnary(Name name, Expr argument, boolean outcome) {
    if (name.equals(NOT)) {
      return given(argument, !outcome);
    }
    if (name.equals(NULL)) {
      return excluding(argument, outcome ? Builtins.CONS : Builtins.NIL);
    }
    return name.equals(outcome ? IS_JUST : IS_NOTHING) ? excluding(argument, NOTHING) : List.of();
  }

  /** A method is known only at the library's own instance for lists. */
  private @Nullable Name nameOf(Expr function) {
    if (function instanceof Expr.Method method
        && method.dictionary() instanceof Evidence.FromInstance known) {
      List<Type> head = declarations.instance(known.instance()).head().arguments();
      boolean isForLists =
          known.instance().module().startsWith("Prelude.")
              && head.size() == 1
              && head.get(0) instanceof Type.Constructed type
              && type.name().equals(Builtins.LIST);
      return isForLists
          ? declarations.typeClass(method.className()).methods().get(method.index()).name()
          : null;
    }
    return function instanceof Expr.Global global ? global.name() : null;
  }

  private static boolean isEmptyList(Expr value) {
    return (value instanceof Expr.ListOf list && list.elements().isEmpty())
        || (value instanceof Expr.Construct built
            && built.constructor().name().equals(Builtins.NIL))
        || (value instanceof Expr.Constant text && text.value().equals(new Literal.OfString("")));
  }

  private static List<Fact> excluding(Expr subject, Name constructor) {
    return variableOf(subject).map(variable -> new Fact(variable, constructor)).stream().toList();
  }

  /** The variable that an expression is, if each use of it has the same value. */
  public static Optional<Variable> variableOf(Expr expression) {
    Expr plain = unmarked(expression);
    if (plain instanceof Expr.LetBound use
        && use.evidence().isEmpty()
        && use.typeArguments().isEmpty()) {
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

  public static Expr unmarked(Expr expression) {
    return expression instanceof Expr.Marked marked ? unmarked(marked.expression()) : expression;
  }
}
