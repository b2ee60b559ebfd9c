package io.hmflow.flow.summary;

import java.util.List;
import java.util.Optional;

/**
 * Why an inclusion exists, for explaining a flow. Pieces hold it as one int.
 *
 * @param isBackward whether it goes against the value that moves: into that function's parameter
 */
public record Reason(Kind kind, int place, boolean isBackward) {
  /** The code of an inclusion that no source construct explains. */
  public static final int NONE = -1;

  private static final List<Kind> KINDS =
      List.of(Kind.ARGUMENT, Kind.RESULT, Kind.ELEMENT, Kind.USE);

  /** What the construct at the place is. */
  public enum Kind {
    /** An argument of a call. */
    ARGUMENT,
    /** The result of a branch, or the body of a binding. */
    RESULT,
    /** An element of a list. */
    ELEMENT,
    /** A use of a binding, whose scheme has the inclusion. */
    USE
  }

  public static int code(Kind kind, int place) {
    return place == Place.NONE ? NONE : 2 * (place * KINDS.size() + KINDS.indexOf(kind));
  }

  public static int backward(int code) {
    return code == NONE ? NONE : code + 1;
  }

  public static Optional<Reason> decode(int code) {
    int forward = code / 2;
    return code == NONE
        ? Optional.empty()
        : Optional.of(
            new Reason(KINDS.get(forward % KINDS.size()), forward / KINDS.size(), code % 2 == 1));
  }
}
