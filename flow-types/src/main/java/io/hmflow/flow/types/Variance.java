package io.hmflow.flow.types;

/** Which way values pass through a position, seen from the holder of the whole. */
public enum Variance {
  /** Neither way: a phantom parameter. */
  UNUSED,
  /** Values come out. */
  COVARIANT,
  /** Values go in. */
  CONTRAVARIANT,
  /** Both. */
  INVARIANT;

  public boolean givesOut() {
    return this == COVARIANT || this == INVARIANT;
  }

  public boolean takesIn() {
    return this == CONTRAVARIANT || this == INVARIANT;
  }

  /** The variance of a position that has variance {@code inner} within a position of this one. */
  public Variance within(Variance inner) {
    return of(
        (givesOut() && inner.givesOut()) || (takesIn() && inner.takesIn()),
        (givesOut() && inner.takesIn()) || (takesIn() && inner.givesOut()));
  }

  public Variance join(Variance other) {
    return of(givesOut() || other.givesOut(), takesIn() || other.takesIn());
  }

  private static Variance of(boolean givesOut, boolean takesIn) {
    if (givesOut) {
      return takesIn ? INVARIANT : COVARIANT;
    }
    return takesIn ? CONTRAVARIANT : UNUSED;
  }
}
