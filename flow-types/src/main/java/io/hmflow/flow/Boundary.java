package io.hmflow.flow;

import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;

/**
 * A scheme's positions, sorted by what a skeleton does with them; see Note [Skeletons]. An arrow
 * holds functions. Values pass in to the binding at some positions, and its own come out at some.
 */
record Boundary(IntArray arrowsIn, IntArray arrowsOut, IntArray othersIn, IntArray othersOut) {

  /** {@code order} has the scheme's positions in the order in which its pieces number them. */
  static Boundary of(Scheme scheme, IntArray order) {
    IntList arrowsIn = new IntList();
    IntList arrowsOut = new IntList();
    IntList othersIn = new IntList();
    IntList othersOut = new IntList();
    for (int i = 0; i < order.size(); i++) {
      int position = order.get(i);
      boolean isArrow = scheme.isArrow(position);
      if (scheme.varianceAt(position).takesIn()) {
        (isArrow ? arrowsIn : othersIn).add(i);
      }
      if (scheme.makesValuesAt(position)) {
        (isArrow ? arrowsOut : othersOut).add(i);
      }
    }
    return new Boundary(
        arrowsIn.freeze(), arrowsOut.freeze(), othersIn.freeze(), othersOut.freeze());
  }
}
