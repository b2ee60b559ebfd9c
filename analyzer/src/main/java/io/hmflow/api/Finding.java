package io.hmflow.api;

import java.util.List;

/**
 * Something that a rule found.
 *
 * @param rule the rule
 * @param location the code that it is about
 * @param message one line, without the place
 * @param path the flow that causes it, if one does
 */
public record Finding(Rule rule, Location location, String message, List<Step> path) {

  /** Copies the path. */
  public Finding {
    path = List.copyOf(path);
  }
}
