package io.hmflow.infer.types;

import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes two types equal by solving their unknowns. What it solves before a conflict stays so. */
public final class Unifier {
  private final Function<Name, Kind> constructorKinds;

  public Unifier(Function<Name, Kind> constructorKinds) {
    this.constructorKinds = constructorKinds;
  }

  /** Null on success. */
  public @Nullable Conflict unify(OpenType left, OpenType right) {
    return unify(left, right, new SizeBudget());
  }

  private @Nullable Conflict unify(OpenType leftType, OpenType rightType, SizeBudget budget) {
    budget.spend(1);
    OpenType left = leftType.resolve();
    OpenType right = rightType.resolve();
    // Of two unknowns the expected one, on the left, survives, unless it does not know its kind.
    if (left instanceof Unknown unknown
        && (!(right instanceof Unknown) || unknown.kind() instanceof Kind.Polymorphic)) {
      return solve(unknown, right, budget);
    }
    if (right instanceof Unknown unknown) {
      return solve(unknown, left, budget);
    }
    if (left instanceof OpenType.Broken || right instanceof OpenType.Broken) {
      OpenTypes.unknowns(OpenTypes.function(left, right))
          .forEach(unknown -> unknown.solve(OpenType.Broken.TYPE));
      return null;
    }
    if (left instanceof OpenType.Forall first && right instanceof OpenType.Forall second) {
      return unifyQuantified(first, second, budget);
    }
    if (left instanceof OpenType.Applied || right instanceof OpenType.Applied) {
      return unifyApplications(left, right, budget);
    }
    if (left instanceof OpenType.Constructed first
        && right instanceof OpenType.Constructed second
        && first.name().equals(second.name())
        && first.arguments().size() == second.arguments().size()) {
      return unifyLast(first.arguments().size(), first.arguments(), second.arguments(), budget);
    }
    return left instanceof Rigid && left.equals(right) ? null : different(left, right);
  }

  /** {@code m a ~ Either e b} gives {@code m ~ Either e} and {@code a ~ b}. */
  private @Nullable Conflict unifyApplications(OpenType left, OpenType right, SizeBudget budget) {
    List<OpenType> lefts = OpenTypes.arguments(left);
    List<OpenType> rights = OpenTypes.arguments(right);
    int shared = Math.min(lefts.size(), rights.size());
    if (shared == 0) {
      return different(left, right);
    }
    Conflict heads =
        unify(
            OpenTypes.dropArguments(left, shared), OpenTypes.dropArguments(right, shared), budget);
    return heads != null ? heads : unifyLast(shared, lefts, rights, budget);
  }

  private @Nullable Conflict unifyLast(
      int count, List<OpenType> lefts, List<OpenType> rights, SizeBudget budget) {
    for (int fromEnd = count; fromEnd > 0; fromEnd--) {
      Conflict conflict =
          unify(lefts.get(lefts.size() - fromEnd), rights.get(rights.size() - fromEnd), budget);
      if (conflict != null) {
        return conflict;
      }
    }
    return null;
  }

  /** Quantified types are equal only up to the names of their variables. */
  private @Nullable Conflict unifyQuantified(
      OpenType.Forall left, OpenType.Forall right, SizeBudget budget) {
    if (left.variables().size() != right.variables().size()
        || left.context().size() != right.context().size()) {
      return different(left, right);
    }
    List<Rigid> skolems =
        Lists.map(
            left.variables(), bound -> new Rigid(bound.name(), bound.kind(), Integer.MAX_VALUE));
    List<OpenType> lefts = opened(left, skolems);
    return unifyLast(lefts.size(), lefts, opened(right, skolems), budget);
  }

  private static List<OpenType> opened(OpenType.Forall forall, List<Rigid> skolems) {
    Replacement replacement = new Replacement(forall.variables(), skolems);
    return Lists.concat(
        Lists.map(forall.context(), constraint -> replacement.apply(constraint.asType())),
        List.of(replacement.apply(forall.body())));
  }

  private @Nullable Conflict solve(Unknown unknown, OpenType type, SizeBudget budget) {
    if (unknown.equals(type)) {
      return null;
    }
    // A wrong kind can only come from splitting an application, and shows in the head.
    if (unknown.kind() instanceof Kind.Arrow && !fit(unknown.kind(), kindOf(type))) {
      return new Conflict(Conflict.Reason.KIND, unknown, type);
    }
    Conflict conflict = admit(unknown, type, budget);
    if (conflict == null) {
      unknown.solve(type);
      return null;
    }
    return conflict.reason() == Conflict.Reason.ESCAPE
        ? conflict
        : new Conflict(conflict.reason(), unknown, type);
  }

  /** Checks that the unknown may hold the type, whose own unknowns inherit its limits. */
  private static @Nullable Conflict admit(Unknown unknown, OpenType type, SizeBudget budget) {
    budget.spend(1);
    OpenType part = type.resolve();
    if (part instanceof Unknown other) {
      other.lowerTo(unknown.level());
      if (!unknown.acceptsQuantifiers()) {
        other.forbidQuantifiers();
      }
      return other.equals(unknown) ? new Conflict(Conflict.Reason.INFINITE, unknown, part) : null;
    }
    if (part instanceof Rigid rigid && rigid.level() > unknown.level()) {
      return new Conflict(Conflict.Reason.ESCAPE, unknown, rigid);
    }
    if (part instanceof OpenType.Forall && !unknown.acceptsQuantifiers()) {
      return new Conflict(Conflict.Reason.QUANTIFIED, unknown, part);
    }
    for (OpenType child : OpenTypes.children(part)) {
      Conflict conflict = admit(unknown, child, budget);
      if (conflict != null) {
        return conflict;
      }
    }
    return null;
  }

  private Kind kindOf(OpenType type) {
    Kind kind = kindOfHead(type.resolve());
    for (int left = OpenTypes.arguments(type).size(); left > 0; left--) {
      kind = kind instanceof Kind.Arrow arrow ? arrow.result() : kind;
    }
    return kind;
  }

  private Kind kindOfHead(OpenType resolved) {
    if (resolved instanceof OpenType.Constructed constructed) {
      return constructorKinds.apply(constructed.name());
    }
    if (resolved instanceof OpenType.Applied applied) {
      return kindOfHead(applied.head());
    }
    if (resolved instanceof Unknown unknown) {
      return unknown.kind();
    }
    return resolved instanceof Rigid rigid ? rigid.kind() : new Kind.Polymorphic(0);
  }

  private static boolean fit(Kind left, Kind right) {
    if (left instanceof Kind.Arrow first && right instanceof Kind.Arrow second) {
      return fit(first.parameter(), second.parameter()) && fit(first.result(), second.result());
    }
    return left instanceof Kind.Polymorphic
        || right instanceof Kind.Polymorphic
        || left.equals(right);
  }

  private static Conflict different(OpenType left, OpenType right) {
    return new Conflict(Conflict.Reason.DIFFERENT, left, right);
  }
}
