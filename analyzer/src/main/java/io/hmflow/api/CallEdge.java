package io.hmflow.api;

import java.util.List;

/**
 * An edge of the call graph.
 *
 * @param caller the code that runs first
 * @param target the code that it can run
 * @param sites the calls, sorted. None if the target is not a function, such as an {@code IO}
 *     action, and the caller evaluates it by naming it
 */
public record CallEdge(Procedure caller, Procedure target, List<Location> sites) {

  /** Copies the sites. */
  public CallEdge {
    sites = List.copyOf(sites);
  }
}
