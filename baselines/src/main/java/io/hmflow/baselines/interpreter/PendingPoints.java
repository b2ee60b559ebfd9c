package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.LabelTable;
import io.hmflow.baselines.erased.Term;
import java.util.Arrays;

/**
 * The points that wait for the result of a tail call.
 *
 * <p>In {@code loop n = loop (n - 1)} the call is a point, whose value is known only when the loop
 * ends. Waiting on the Java stack would undo the tail call. So each chain of tail calls has a
 * segment of this stack, which holds a point at most once, and all its points get the chain's
 * result.
 */
final class PendingPoints {
  private final LabelTable values;

  /** Pairs of a point and where else it stood in the stack. */
  private int[] stack = new int[64];

  /** For each point, one more than its highest place in the stack, or 0. */
  private final int[] places;

  private int segment;
  private int top;

  PendingPoints(LabelTable values, int pointCount) {
    this.values = values;
    this.places = new int[pointCount];
  }

  /** Starts a segment, and gives what {@link #close} needs to go back to the one around it. */
  int open() {
    int outer = segment;
    segment = top;
    return outer;
  }

  void add(int point) {
    if (places[point] > segment) {
      return;
    }
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top] = point;
    stack[top + 1] = places[point];
    places[point] = top + 1;
    top += 2;
  }

  /** Records the label at the points of the innermost segment, and ends it. */
  void close(int label, int outer) {
    popTo(segment, label);
    segment = outer;
  }

  /** Notes the present state; running the result drops the chains that were cut short since. */
  Runnable checkpoint() {
    int savedSegment = segment;
    int savedTop = top;
    return () -> {
      popTo(savedTop, Term.NONE);
      segment = savedSegment;
    };
  }

  private void popTo(int height, int label) {
    while (top > height) {
      top -= 2;
      places[stack[top]] = stack[top + 1];
      values.add(stack[top], label);
    }
  }
}
