package io.hmflow.infer.constraints;

import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.TypeShape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A constraint that a term needs, and the place for its proof.
 *
 * <p>It carries the givens of the place where it arose. So it can be solved at any later time, and
 * its proof is still in scope there.
 */
public final class Wanted implements Proof {
  private final OpenConstraint constraint;
  private final Origin origin;
  private final Context.Scope scope;
  private final @Nullable Wanted parent;
  private final int depth;
  private @Nullable Proof proof;

  Wanted(OpenConstraint constraint, Origin origin, Context.Scope scope, @Nullable Wanted parent) {
    this.constraint = constraint;
    this.origin = origin;
    this.scope = scope;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  public OpenConstraint constraint() {
    return constraint;
  }

  /** How it was solved. Asking before then is a bug. */
  public Proof proof() {
    return Objects.requireNonNull(proof, "a constraint was neither solved nor reported");
  }

  Origin origin() {
    return origin;
  }

  Context.Scope scope() {
    return scope;
  }

  /** How many instances lead from the term's own constraint to this one. */
  int depth() {
    return depth;
  }

  /** The constraint that the term itself needs. */
  Wanted root() {
    return parent == null ? this : parent.root();
  }

  /** Whether the proof of this very constraint led here. */
  boolean isCircular() {
    for (Wanted ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
      if (ancestor.constraint.className().equals(constraint.className())
          && TypeShape.same(ancestor.constraint.asType(), constraint.asType())) {
        return true;
      }
    }
    return false;
  }

  /** A constraint that an instance for this one needs. */
  Wanted subgoal(OpenConstraint needed) {
    return new Wanted(needed, origin, scope, this);
  }

  void solve(Proof solution) {
    proof = solution;
  }
}
