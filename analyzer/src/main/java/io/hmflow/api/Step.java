package io.hmflow.api;

/**
 * One step of a value's way through the user's source. All that happens within the library is one
 * step, {@link Kind#THROUGH}.
 *
 * @param kind what happens
 * @param location the code that does it
 * @param description the same for a person, as in "goes through map"
 */
public record Step(Kind kind, Location location, String description) {

  /** What happens to a value, or to one that holds it, at a step. */
  public enum Kind {
    /** It is made. */
    MADE,
    /** It is an argument, or is passed to the function that is the argument. */
    PASSED,
    /** It is a result, or is passed to the function that is the result. */
    RETURNED,
    /** It is put in a list. */
    STORED,
    /** It goes into a use of a binding, and comes out again. */
    THROUGH,
    /** It goes from a use of a binding into the binding's code. */
    ENTERS,
    /** It goes from a binding's code out to a use of the binding. */
    LEAVES,
    /** It reaches the place that was asked about. */
    ARRIVES
  }
}
