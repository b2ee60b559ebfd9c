package io.hmflow.infer.types;

import java.util.List;

/**
 * A type without quantifiers as a key: two are equal if their types are equal now. A table of them
 * is good only until the next unification.
 */
public final class TypeShape {
  private final OpenType type;
  private final int hash;

  public TypeShape(OpenType type) {
    this.type = type;
    this.hash = hash(type, 4);
  }

  public TypeShape(OpenConstraint constraint) {
    this(constraint.asType());
  }

  /** Whether the types are equal without solving anything. */
  public static boolean same(OpenType left, OpenType right) {
    return compare(left, right, false, new SizeBudget());
  }

  /** False only if no solution of their unknowns could make the types equal. */
  public static boolean mayUnify(OpenType left, OpenType right) {
    return compare(left, right, true, new SizeBudget());
  }

  private static boolean compare(
      OpenType leftType, OpenType rightType, boolean unknownsFit, SizeBudget budget) {
    budget.spend(1);
    OpenType left = leftType.resolve();
    OpenType right = rightType.resolve();
    if (unknownsFit && (isUndecided(left) || isUndecided(right))) {
      return true;
    }
    List<OpenType> lefts = OpenTypes.arguments(left);
    List<OpenType> rights = OpenTypes.arguments(right);
    if (lefts.size() != rights.size() || !headOf(left).equals(headOf(right))) {
      return false;
    }
    for (int i = 0; i < lefts.size(); i++) {
      if (!compare(lefts.get(i), rights.get(i), unknownsFit, budget)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the head of the type is still unknown. */
  public static boolean isUndecided(OpenType type) {
    return headOf(type.resolve()) instanceof Unknown;
  }

  private static Object headOf(OpenType resolved) {
    if (resolved instanceof OpenType.Constructed constructed) {
      return constructed.name();
    }
    return resolved instanceof OpenType.Applied applied ? applied.head() : resolved;
  }

  private static int hash(OpenType type, int depth) {
    OpenType resolved = type.resolve();
    int hash = headOf(resolved).hashCode();
    if (depth > 0) {
      for (OpenType argument : OpenTypes.arguments(resolved)) {
        hash = 31 * hash + hash(argument, depth - 1);
      }
    }
    return hash;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TypeShape shape && hash == shape.hash && same(type, shape.type);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
