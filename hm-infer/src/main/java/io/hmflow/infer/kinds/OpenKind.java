package io.hmflow.infer.kinds;

import io.hmflow.core.Kind;
import io.hmflow.infer.types.SizeBudget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A kind under inference. */
public sealed interface OpenKind {

  /** The kinds that take no argument. */
  enum Basic implements OpenKind {
    TYPE,
    CONSTRAINT
  }

  /** {@code k -> l}. */
  record Arrow(OpenKind parameter, OpenKind result) implements OpenKind {}

  /** A kind that is not known yet. Once generalised, it fits every kind and is never solved. */
  final class Variable implements OpenKind {
    private @Nullable OpenKind solution;
    private boolean isGeneralized;
  }

  /** A Core kind, with a new variable for each of its polymorphic parts. */
  static OpenKind of(Kind kind) {
    return of(kind, new HashMap<>());
  }

  private static OpenKind of(Kind kind, Map<Kind, OpenKind> variables) {
    if (kind instanceof Kind.Arrow arrow) {
      return new Arrow(of(arrow.parameter(), variables), of(arrow.result(), variables));
    }
    if (kind instanceof Kind.Polymorphic) {
      return variables.computeIfAbsent(kind, polymorphic -> new Variable());
    }
    return kind.equals(Kind.TYPE) ? Basic.TYPE : Basic.CONSTRAINT;
  }

  /** The kind of something that takes these parameters. */
  static OpenKind arrows(List<OpenKind> parameters, OpenKind result) {
    OpenKind kind = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      kind = new Arrow(parameters.get(i), kind);
    }
    return kind;
  }

  default OpenKind resolve() {
    return this instanceof Variable variable && variable.solution != null
        ? variable.solution.resolve()
        : this;
  }

  /** Makes the kinds equal, if they can be. */
  default boolean unify(OpenKind other) {
    return unify(other, new SizeBudget());
  }

  private boolean unify(OpenKind other, SizeBudget budget) {
    budget.spend(1);
    OpenKind left = resolve();
    OpenKind right = other.resolve();
    if (left instanceof Variable variable && !variable.isGeneralized) {
      return variable.equals(right) || solve(variable, right, budget);
    }
    if (right instanceof Variable variable) {
      return variable.isGeneralized || solve(variable, left, budget);
    }
    if (left instanceof Arrow first && right instanceof Arrow second) {
      return first.parameter().unify(second.parameter(), budget)
          && first.result().unify(second.result(), budget);
    }
    return left instanceof Variable || (left instanceof Basic && left.equals(right));
  }

  private static boolean solve(Variable variable, OpenKind kind, SizeBudget budget) {
    if (kind.mentions(variable, budget)) {
      return false;
    }
    variable.solution = kind;
    return true;
  }

  private boolean mentions(Variable variable, SizeBudget budget) {
    budget.spend(1);
    return resolve() instanceof Arrow arrow
        ? arrow.parameter().mentions(variable, budget) || arrow.result().mentions(variable, budget)
        : variable.equals(resolve());
  }

  /** Ends inference: what is still unknown is generalised, or else becomes {@code Type}. */
  default Kind settle(boolean generalizes) {
    return settle(generalizes, new HashMap<>(), new SizeBudget());
  }

  private Kind settle(boolean generalizes, Map<Variable, Kind> polymorphic, SizeBudget budget) {
    budget.spend(1);
    OpenKind resolved = resolve();
    if (resolved instanceof Arrow arrow) {
      return new Kind.Arrow(
          arrow.parameter().settle(generalizes, polymorphic, budget),
          arrow.result().settle(generalizes, polymorphic, budget));
    }
    if (!(resolved instanceof Variable variable)) {
      return resolved == Basic.TYPE ? Kind.TYPE : Kind.CONSTRAINT;
    }
    if (generalizes) {
      variable.isGeneralized = true;
      polymorphic.putIfAbsent(variable, new Kind.Polymorphic(polymorphic.size()));
      return polymorphic.get(variable);
    }
    variable.solution = Basic.TYPE;
    return Kind.TYPE;
  }

  /** The kind as a message shows it. */
  default String show() {
    return show(new SizeBudget());
  }

  private String show(SizeBudget budget) {
    budget.spend(1);
    OpenKind resolved = resolve();
    if (resolved instanceof Arrow arrow) {
      String parameter = arrow.parameter().show(budget);
      boolean nested = arrow.parameter().resolve() instanceof Arrow;
      return (nested ? "(" + parameter + ")" : parameter) + " -> " + arrow.result().show(budget);
    }
    if (resolved instanceof Variable) {
      return "k";
    }
    return resolved == Basic.TYPE ? "Type" : "Constraint";
  }
}
