package io.hmflow.baselines.interpreter;

/** A compiled argument or field. */
interface Argument {
  /** What to pass: evaluated or not, as the strategy has it. */
  Ref pass(Ref[] frame);
}
