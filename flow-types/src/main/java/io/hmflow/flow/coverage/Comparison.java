package io.hmflow.flow.coverage;

import io.hmflow.core.Builtins;
import io.hmflow.core.Expr;
import io.hmflow.core.Literal;
import org.jspecify.annotations.Nullable;

/**
 * A comparison at a type of which any two values are less, equal or greater. No floating-point type
 * is one, since every comparison with NaN is false.
 *
 * @param orderings the set of those three for which it holds
 */
record Comparison(Expr left, Expr right, int orderings) {
  static final int LESS = 1;
  static final int EQUAL = 2;
  static final int GREATER = 4;
  static final int EVERY_ORDERING = LESS | EQUAL | GREATER;

  /** The comparison that holds where the call has this outcome. */
  static @Nullable Comparison of(KnownCall call, boolean outcome) {
    if (call.arguments().size() != 2
        || !(call.isAt(Builtins.INT) || call.isAt(Builtins.INTEGER) || call.isAt(Builtins.CHAR))) {
      return null;
    }
    int whenTrue =
        switch (call.function().text()) {
          case "<" -> LESS;
          case "<=" -> LESS | EQUAL;
          case "==" -> EQUAL;
          case "/=" -> LESS | GREATER;
          case ">=" -> GREATER | EQUAL;
          case ">" -> GREATER;
          default -> 0;
        };
    int orderings = outcome ? whenTrue : EVERY_ORDERING & ~whenTrue;
    return whenTrue == 0
        ? null
        : new Comparison(call.arguments().get(0), call.arguments().get(1), orderings);
  }

  /** The same claim, with its sides exchanged. */
  Comparison mirrored() {
    return new Comparison(
        /* left= */ right,
        /* right= */ left,
        (orderings & EQUAL) | ((orderings & LESS) << 2) | ((orderings & GREATER) >> 2));
  }

  /** Whether it is surely false if the left side is zero. */
  boolean excludesZero() {
    return KnownTests.unmarked(right) instanceof Expr.Constant constant
        && constant.value() instanceof Literal.OfInt bound
        && (orderings & (bound.value() > 0 ? LESS : bound.value() == 0 ? EQUAL : GREATER)) == 0;
  }
}
