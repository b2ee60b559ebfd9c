package io.hmflow.api;

import java.util.List;

/**
 * How one value reaches a place.
 *
 * @param value the value
 * @param steps from where it is made, or first enters the user's code
 */
public record FlowPath(Value value, List<Step> steps) {

  /** Copies the steps. */
  public FlowPath {
    steps = List.copyOf(steps);
  }
}
