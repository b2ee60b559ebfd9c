package io.hmflow.core;

/**
 * The primitive operations that analyses must know by name, because values pass through them.
 *
 * <p>Every other operation in {@code Prelude.Primitive} is first-order: it evaluates its arguments,
 * keeps none of them, and makes its whole result. An operation that takes a {@code World} has its
 * effect when its {@code Res} is evaluated.
 */
public final class Primitives {
  /** {@code a -> b -> b}. */
  public static final String SEQ = "seq";

  /** {@code [Char] -> a}: raises a fault with this message. */
  public static final String FAULT = "fault";

  /** {@code e -> a}: raises a value. All raised values have one type. */
  public static final String RAISE = "raise";

  /**
   * {@code a -> World -> Res (Outcome e a)}: evaluates its argument, and gives {@code Done} of it,
   * {@code Raised} of a raised value, or {@code Faulted} of a fault's kind and message.
   */
  public static final String TRY = "try";

  /** {@code a -> b}: the identity at run time. */
  public static final String COERCE = "coerce";

  /** {@code a -> a}: the identity at run time; marks a value that may hold global state. */
  public static final String SHARE = "share";

  /** {@code a -> World -> Res (Cell a)}. */
  public static final String NEW_CELL = "newCell";

  /** {@code Cell a -> World -> Res a}. */
  public static final String READ_CELL = "readCell";

  /** {@code Cell a -> a -> World -> Res ()}. */
  public static final String WRITE_CELL = "writeCell";

  /** {@code [a] -> Vector a}: evaluates the spine only. */
  public static final String VECTOR_FROM_LIST = "vectorFromList";

  /** {@code Vector a -> Int -> a}. */
  public static final String VECTOR_INDEX = "vectorIndex";

  /**
   * Code without source: a foreign import, or a signature without a body. Its label is {@code
   * unknown}. It may call the functions that it is given, and return any value that its type
   * allows.
   */
  public static final String UNKNOWN = "unknown";

  /** The one primitive type that holds its parameter immutably; all others are invariant. */
  public static final Name VECTOR = new Name(Builtins.TYPES_MODULE, "Vector");

  private Primitives() {}
}
