package io.hmflow.infer.types;

/**
 * Bounds one walk over a type. Types share their parts, so a short program can have one that is
 * exponentially large when written out.
 */
public final class SizeBudget {
  /** The most constructors and variables that a type may have. */
  public static final int LIMIT = 100_000;

  private int spent;

  /** Thrown by any operation that meets a type larger than {@link #LIMIT}. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exceeded() {
      super("a type has more than " + LIMIT + " parts", null, false, false);
    }
  }

  public void spend(int parts) {
    spent += parts;
    if (spent > LIMIT) {
      throw new Exceeded();
    }
  }

  int spent() {
    return spent;
  }
}
