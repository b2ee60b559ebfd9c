package io.hmflow.baselines.interpreter;

/** A compiled expression. */
interface Node {
  /**
   * The value in this frame. A node that was compiled for tail position may instead give what
   * {@link Machine#apply} gives for a tail call, and must then be called by {@link Machine#run}.
   */
  Value evaluate(Ref[] frame);
}
