package io.hmflow.infer.kinds;

import io.hmflow.core.Kind;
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
    OpenKind left = resolve();
    OpenKind right = other.resolve();
    if (left instanceof Variable variable && !variable.isGeneralized) {
      return variable.equals(right) || solve(variable, right);
    }
    if (right instanceof Variable variable) {
      return variable.isGeneralized || solve(variable, left);
    }
    if (left instanceof Arrow first && right instanceof Arrow second) {
      return first.parameter().unify(second.parameter()) && first.result().unify(second.result());
    }
    return left instanceof Variable || (left instanceof Basic && left.equals(right));
  }

  private static boolean solve(Variable variable, OpenKind kind) {
    if (kind.mentions(variable)) {
      return false;
    }
    variable.solution = kind;
    return true;
  }

  private boolean mentions(Variable variable) {
    return resolve() instanceof Arrow arrow
        ? arrow.parameter().mentions(variable) || arrow.result().mentions(variable)
        : variable.equals(resolve());
  }

  /** Ends inference: what is still unknown is generalised, or else becomes {@code Type}. */
  default Kind settle(boolean generalizes) {
    return settle(generalizes, new HashMap<>());
  }

  private Kind settle(boolean generalizes, Map<Variable, Kind> polymorphic) {
    OpenKind resolved = resolve();
    if (resolved instanceof Arrow arrow) {
      return new Kind.Arrow(
          arrow.parameter().settle(generalizes, polymorphic),
          arrow.result().settle(generalizes, polymorphic));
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
    OpenKind resolved = resolve();
    if (resolved instanceof Arrow arrow) {
      String parameter = arrow.parameter().show();
      boolean nested = arrow.parameter().resolve() instanceof Arrow;
      return (nested ? "(" + parameter + ")" : parameter) + " -> " + arrow.result().show();
    }
    if (resolved instanceof Variable) {
      return "k";
    }
    return resolved == Basic.TYPE ? "Type" : "Constraint";
  }
}
