package io.hmflow.infer.constraints;

import io.hmflow.infer.types.OpenConstraint;

/** A dictionary that a function or a pattern receives. */
public final class Dictionary implements Proof {
  private final OpenConstraint constraint;

  public Dictionary(OpenConstraint constraint) {
    this.constraint = constraint;
  }

  public OpenConstraint constraint() {
    return constraint;
  }
}
