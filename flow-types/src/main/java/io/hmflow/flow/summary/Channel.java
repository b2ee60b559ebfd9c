package io.hmflow.flow.summary;

/**
 * Flow variables that the whole program shares and nothing generalises, for values that travel
 * where types do not show. They are the first {@link #NODES} nodes of every piece.
 */
public enum Channel {
  /** Through {@code unsafeCoerce}, {@code cast} and {@code Dynamic}. */
  COERCIONS,
  /** Through the results of {@code unsafePerformIO}. */
  GLOBAL_STATE,
  /** From {@code throw} to {@code catch}. */
  EXCEPTIONS,
  /**
   * The types that existential and rank-N variables stand for.
   *
   * <p>Note [Hidden types]. Code that has only an opaque {@code a} cannot tie its positions to a
   * channel, yet {@code unsafeCoerce} opens it. So the code that chose the type ties it to this
   * channel, whose entry does not lead to its exit. Only code that does let such a variable escape
   * joins the two, through the channel that it escapes to.
   */
  HIDDEN;

  public static final int NODES = 32;

  private static final int HIDDEN_EXIT = 4;
  private static final int FIRST_LANE = 5;

  /** The channel that has this node. */
  public static Channel at(int node) {
    return switch (node) {
      case 0 -> COERCIONS;
      case 1 -> GLOBAL_STATE;
      case 3, HIDDEN_EXIT -> HIDDEN;
      default -> EXCEPTIONS;
    };
  }

  /** Whether its values may have a type variable's type. */
  public boolean isUntyped() {
    return this != EXCEPTIONS;
  }

  /** The node that values go in to, but for those of {@link #laneOfExceptions}. */
  public int entry() {
    return switch (this) {
      case COERCIONS -> 0;
      case GLOBAL_STATE -> 1;
      case EXCEPTIONS -> 2;
      case HIDDEN -> 3;
    };
  }

  /** The node that they come out of. */
  public int exit() {
    return this == HIDDEN ? HIDDEN_EXIT : entry();
  }

  /**
   * An exception is caught at the type at which it was thrown, so its slots can travel apart. That
   * keeps {@code show} on a caught exception from seeming to call every other method too.
   */
  public static int laneOfExceptions(int slot) {
    return FIRST_LANE + slot % (NODES - FIRST_LANE);
  }
}
