package io.hmflow.flow.summary;

/**
 * A flow variable that the whole program shares and nothing generalises, for values that travel
 * where types do not show. It has the same node in every piece.
 */
public enum Channel {
  /** From {@code throw} to {@code catch}. */
  EXCEPTIONS,
  /** Through {@code unsafeCoerce}, {@code cast} and {@code Dynamic}. */
  COERCIONS,
  /** Through the results of {@code unsafePerformIO}. */
  GLOBAL_STATE;

  public static final int COUNT = values().length;

  public int node() {
    return switch (this) {
      case EXCEPTIONS -> 0;
      case COERCIONS -> 1;
      case GLOBAL_STATE -> 2;
    };
  }
}
