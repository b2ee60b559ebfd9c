package io.hmflow.flow.coverage;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells whether one of a right-hand side's guards must succeed. If in doubt, it says no. */
public final class Guards {
  private static final Name OTHERWISE = new Name("Prelude.Basic", "otherwise");
  private static final Name NOT = new Name("Prelude.Basic", "not");

  // Floating-point numbers are missing because every comparison with NaN is false.
  private static final Set<Type> TOTALLY_ORDERED =
      Set.of(Type.of(Builtins.INT), Type.of(Builtins.INTEGER), Type.of(Builtins.CHAR));

  private static final int LESS = 1;
  private static final int EQUAL = 2;
  private static final int GREATER = 4;
  private static final int EVERY_ORDERING = LESS | EQUAL | GREATER;

  private final DeclarationTable declarations;

  public Guards(DeclarationTable declarations) {
    this.declarations = declarations;
  }

  /** Whether a right-hand side never falls through. */
  public boolean isTotal(Rhs rhs) {
    if (rhs instanceof Rhs.Let let) {
      return isTotal(let.then());
    }
    return rhs instanceof Rhs.Result
        || areExhaustive(rhs instanceof Rhs.FirstOf choice ? choice.alternatives() : List.of(rhs));
  }

  private boolean areExhaustive(List<Rhs> alternatives) {
    Tally tally = new Tally();
    for (Rhs alternative : alternatives) {
      if (alternative instanceof Rhs.Guard guard
          ? isTotal(guard.then()) && tally.isCompletedBy(guard.pattern(), guard.scrutinee())
          : isTotal(alternative)) {
        return true;
      }
    }
    return false;
  }

  /** The outcomes that the guards so far take, for each expression that they test. */
  private final class Tally {
    private final Map<Object, Coverage> matched = new HashMap<>();
    private final Map<List<Object>, Integer> orderings = new HashMap<>();

    boolean isCompletedBy(Pattern pattern, Expr scrutinee) {
      Expr test = KnownTests.unmarked(scrutinee);
      Optional<Boolean> truth = KnownTests.truthOf(pattern);
      if (truth.isPresent() && test instanceof Expr.Apply call) {
        Expr head = KnownTests.unmarked(call.function());
        if (isGlobal(head, NOT)) {
          return isCompletedBy(patternFor(!truth.get()), call.arguments().get(0));
        }
        int whenTrue = call.arguments().size() == 2 ? orderingsOf(head) : 0;
        if (whenTrue != 0) {
          return isCompletedByOrderings(
              truth.get() ? whenTrue : EVERY_ORDERING & ~whenTrue, call.arguments());
        }
      }
      Coverage coverage =
          matched.computeIfAbsent(meaningOf(test), unused -> new Coverage(1, declarations));
      coverage.add(List.of(pattern), true);
      return coverage.remaining().isEmpty() || (truth.orElse(false) && isTrue(test));
    }

    private boolean isCompletedByOrderings(int taken, List<Expr> operands) {
      Object left = meaningOf(operands.get(0));
      Object right = meaningOf(operands.get(1));
      int mirrored = (taken & EQUAL) | ((taken & LESS) << 2) | ((taken & GREATER) >> 2);
      orderings.merge(List.of(right, left), mirrored, (one, other) -> one | other);
      return orderings.merge(List.of(left, right), taken, (one, other) -> one | other)
          == EVERY_ORDERING;
    }
  }

  /** The orderings for which a comparison at a totally ordered type is true; none for any other. */
  private int orderingsOf(Expr function) {
    if (!(function instanceof Expr.Method method
        && method.className().module().startsWith("Prelude.")
        && method.dictionary() instanceof Evidence.FromInstance known
        && TOTALLY_ORDERED.containsAll(
            declarations.instance(known.instance()).head().arguments()))) {
      return 0;
    }
    return switch (declarations
        .typeClass(method.className())
        .methods()
        .get(method.index())
        .name()
        .text()) {
      case "<" -> LESS;
      case "<=" -> LESS | EQUAL;
      case "==" -> EQUAL;
      case "/=" -> LESS | GREATER;
      case ">=" -> GREATER | EQUAL;
      case ">" -> GREATER;
      default -> 0;
    };
  }

  /** An expression without its labels and places, so that those with equal meanings are equal. */
  private static Object meaningOf(Expr expression) {
    Expr plain = KnownTests.unmarked(expression);
    if (plain instanceof Expr.Apply call) {
      List<Object> parts = new ArrayList<>(List.of(meaningOf(call.function())));
      for (Expr argument : call.arguments()) {
        parts.add(meaningOf(argument));
      }
      return parts;
    } else if (plain instanceof Expr.Constant constant) {
      return constant.value();
    } else if (plain instanceof Expr.Local local) {
      return local.variable().id();
    } else if (plain instanceof Expr.LetBound use) {
      return new Instantiated(use.variable().id(), use.evidence());
    } else if (plain instanceof Expr.Global use) {
      return new Instantiated(use.name(), use.evidence());
    }
    return plain instanceof Expr.Method ? plain : new Object();
  }

  /** By parametricity, only its dictionaries can make two uses of a binding differ. */
  private record Instantiated(Object binding, List<Evidence> evidence) {}

  private static boolean isTrue(Expr test) {
    return isGlobal(test, OTHERWISE)
        || (test instanceof Expr.Construct value
            && value.constructor().name().equals(Builtins.TRUE));
  }

  private static boolean isGlobal(Expr expression, Name name) {
    return expression instanceof Expr.Global global && global.name().equals(name);
  }

  private Pattern patternFor(boolean truth) {
    DataConstructor constructor =
        declarations.dataType(Builtins.BOOL).constructors().get(truth ? 1 : 0);
    return new Pattern.Constructor(constructor, List.of(), List.of(), List.of());
  }
}
