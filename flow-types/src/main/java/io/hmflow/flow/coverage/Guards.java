package io.hmflow.flow.coverage;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Expr;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tells when the guards of one match leave nothing out, as {@code x < y} and {@code x >= y} do. If
 * in doubt, it says that they may all fail.
 */
public final class Guards {
  private static final Name OTHERWISE = new Name("Prelude.Basic", "otherwise");
  private static final Name EVEN = new Name("Prelude.Real", "even");
  private static final Name ODD = new Name("Prelude.Real", "odd");

  private final DeclarationTable declarations;
  private final Meanings meanings = new Meanings();
  private final Map<List<Object>, Tally> tallies = new HashMap<>();

  public Guards(DeclarationTable declarations) {
    this.declarations = declarations;
  }

  /**
   * Whether no value that fits a clause's patterns gets past both it and the earlier clauses with
   * the same patterns. Ask about the clauses in order.
   */
  public boolean complete(Expr.Clause clause) {
    return clause.rhs() instanceof Rhs.Result
        || tallies
            .computeIfAbsent(meanings.of(clause.patterns()), unused -> new Tally())
            .isCompletedBy(clause.rhs());
  }

  /** The outcomes that some alternatives take, for each expression that they test. */
  private final class Tally {
    private final Map<Object, Coverage> matched = new HashMap<>();
    private final Map<List<Object>, Integer> orderings = new HashMap<>();

    boolean isCompletedBy(Rhs rhs) {
      if (rhs instanceof Rhs.Guard guard) {
        return new Tally().isCompletedBy(guard.then())
            && isCompletedBy(guard.pattern(), guard.scrutinee());
      }
      if (rhs instanceof Rhs.FirstOf choice) {
        for (Rhs alternative : choice.alternatives()) {
          if (isCompletedBy(alternative)) {
            return true;
          }
        }
        return false;
      }
      return !(rhs instanceof Rhs.Let let) || isCompletedBy(let.then());
    }

    private boolean isCompletedBy(Pattern pattern, Expr scrutinee) {
      Optional<Boolean> truth = KnownTests.truthOf(pattern);
      return truth.isPresent()
          ? isCompletedBy(scrutinee, truth.get())
          : take(meanings.of(scrutinee), pattern);
    }

    private boolean isCompletedBy(Expr test, boolean outcome) {
      if (KnownTests.unmarked(test) instanceof Expr.Construct constant) {
        return constant.constructor().name().equals(Builtins.TRUE) == outcome;
      }
      KnownCall call = KnownCall.of(test, declarations);
      if (call == null) {
        return take(meanings.of(test), patternFor(outcome));
      } else if (call.is(OTHERWISE, 0)) {
        return outcome;
      } else if (call.is(KnownCall.NOT, 1)) {
        return isCompletedBy(call.arguments().get(0), !outcome);
      } else if (call.is(EVEN, 1) || call.is(ODD, 1)) {
        return take(
            List.of(EVEN, meanings.of(call.arguments().get(0))),
            patternFor(call.is(EVEN, 1) == outcome));
      }
      Comparison comparison = Comparison.of(call, outcome);
      if (comparison == null) {
        return take(meanings.of(test), patternFor(outcome));
      }
      return take(comparison) || take(comparison.mirrored());
    }

    private boolean take(Object meaning, Pattern pattern) {
      Coverage coverage = matched.computeIfAbsent(meaning, unused -> new Coverage(1, declarations));
      coverage.add(List.of(pattern), true);
      return coverage.remaining().isEmpty();
    }

    private boolean take(Comparison comparison) {
      List<Object> sides = List.of(meanings.of(comparison.left()), meanings.of(comparison.right()));
      return orderings.merge(sides, comparison.orderings(), (one, other) -> one | other)
          == Comparison.EVERY_ORDERING;
    }
  }

  private Pattern patternFor(boolean truth) {
    DataConstructor constructor =
        declarations.dataType(Builtins.BOOL).constructors().get(truth ? 1 : 0);
    return new Pattern.Constructor(constructor, List.of(), List.of(), List.of());
  }
}
