package io.hmflow.flow.summary;

import io.hmflow.solver.IntArray;

/**
 * Where a binding's body meets its scheme: for each position, the body's node, or {@link #NONE}.
 *
 * @param inputs the nodes that learn what every use passes in
 * @param outputs the nodes whose own labels every use gets out
 */
public record Ports(IntArray inputs, IntArray outputs) {
  public static final int NONE = -1;
}
