package io.hmflow.infer.types;

/** Why two types cannot be made equal, with the parts of them that are to blame. */
public record Conflict(Reason reason, OpenType left, OpenType right) {
  /** The ways in which unification fails. In all but the first, {@code left} is an unknown. */
  public enum Reason {
    /** The heads differ. */
    DIFFERENT,
    /** The unknown would have to contain itself. */
    INFINITE,
    /** The unknown would take a rigid variable out of its scope. */
    ESCAPE,
    /** The unknown would have to hold a quantifier. */
    QUANTIFIED,
    /** The unknown has another kind. */
    KIND
  }
}
