package io.hmflow.baselines.interpreter;

/**
 * How to run a program.
 *
 * @param stepLimit how many function bodies and suspended expressions may be entered
 * @param isRecorded whether to record the values of points and the targets of calls
 * @param stackBytes the size of the stack; a program that needs more fails with a stack overflow
 */
public record RunOptions(Strategy strategy, long stepLimit, boolean isRecorded, long stackBytes) {
  /** Enough for a recursion that is a million calls deep. */
  public static final long DEFAULT_STACK_BYTES = 1L << 30;

  public RunOptions(Strategy strategy, long stepLimit, boolean isRecorded) {
    this(strategy, stepLimit, isRecorded, DEFAULT_STACK_BYTES);
  }
}
