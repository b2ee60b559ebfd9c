package io.hmflow.baselines.interpreter;

/** A primitive operation that evaluates all its arguments. */
interface Operation {
  /** The result; whatever part of it the operation makes carries the label. */
  Value apply(Value[] arguments, int label);
}
