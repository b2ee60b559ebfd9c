package io.hmflow.api;

import java.util.List;
import java.util.Optional;

/**
 * An error in the input.
 *
 * @param code the kind of error, such as {@code unbound-name} or {@code stale-summary}
 * @param message one line, without the place
 * @param notes further lines: a hint, a fix, a related place
 * @param location absent if the error is about a whole file or an option
 * @param sourceLine the first line of the location, or empty
 */
public record Problem(
    String code,
    String message,
    List<String> notes,
    Optional<Location> location,
    String sourceLine) {

  /** Copies the notes. */
  public Problem {
    notes = List.copyOf(notes);
  }

  /** The first line of the error as the command line shows it. */
  @Override
  public String toString() {
    return location.map(Location::toString).orElse("hmflow") + ": error: " + message;
  }
}
