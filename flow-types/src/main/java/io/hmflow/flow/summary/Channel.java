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
  EXCEPTIONS;

  public static final int NODES = 32;

  private static final int FIRST_LANE = 3;

  /** The channel that has this node. */
  public static Channel at(int node) {
    return node == COERCIONS.node()
        ? COERCIONS
        : node == GLOBAL_STATE.node() ? GLOBAL_STATE : EXCEPTIONS;
  }

  /** Whether both nodes are of the channels whose values may have a type variable's type. */
  public static boolean areUntyped(int node, int other) {
    return Math.max(node, other) < EXCEPTIONS.node();
  }

  /** The node that every position is tied to, but for those of {@link #nodeForFunctionSlot}. */
  public int node() {
    return switch (this) {
      case COERCIONS -> 0;
      case GLOBAL_STATE -> 1;
      case EXCEPTIONS -> 2;
    };
  }

  /**
   * An exception is caught at the type at which it was thrown, so its slots can travel apart. That
   * keeps {@code show} on a caught exception from seeming to call every other method too.
   */
  public int nodeForFunctionSlot(int slot) {
    return this == EXCEPTIONS ? FIRST_LANE + slot % (NODES - FIRST_LANE) : node();
  }
}
