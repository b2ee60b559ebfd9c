package io.hmflow.api;

import java.util.Optional;

/**
 * All the values that one place in the source makes: a label, in the terms of flow analysis.
 *
 * @param kind what makes them
 * @param name such as {@code Main.f}, {@code Main.g.lambda}, {@code Just} or {@code 3}
 * @param location absent only for what a library's unknown callers pass in
 * @param isLibrary whether the place is outside the user's modules
 */
public record Value(Kind kind, String name, Optional<Location> location, boolean isLibrary)
    implements Comparable<Value> {

  /** What makes a value. */
  public enum Kind {
    /** A lambda, or a function's equations. Its partial applications count as the function. */
    FUNCTION,
    /** A number, character or string. */
    LITERAL,
    /** A use of a constructor: both the value that it builds and the constructor as a function. */
    CONSTRUCTOR,
    /** An operation of the run-time system, or its result. */
    PRIMITIVE,
    /** Code without source: it may be any value of its type. */
    UNKNOWN
  }

  /** The user's values first, each group in source order. */
  @Override
  public int compareTo(Value other) {
    int order = Boolean.compare(isLibrary, other.isLibrary);
    order = order != 0 ? order : Boolean.compare(location.isEmpty(), other.location.isEmpty());
    if (order == 0 && location.isPresent()) {
      order = location.get().compareTo(other.location.orElseThrow());
    }
    order = order != 0 ? order : name.compareTo(other.name);
    return order != 0 ? order : kind.compareTo(other.kind);
  }
}
