package io.hmflow.baselines.interpreter;

import org.jspecify.annotations.Nullable;

/** What a variable or a field holds: a {@link Value}, or a {@link Suspension} that gives one. */
abstract sealed class Ref permits Value, Suspension {
  /** No references: the frame of code without variables, or the fields of a constant. */
  static final Ref[] NONE = {};

  /** The value, evaluated to its outermost constructor. */
  final Value force() {
    Value known = peek();
    return known != null ? known : ((Suspension) this).compute();
  }

  /** The value, if that takes no evaluation. */
  final @Nullable Value peek() {
    return this instanceof Suspension suspension ? suspension.value : (Value) this;
  }

  /** Unlike {@code clone}, this is quick under every JIT compiler. */
  static Ref[] copy(Ref[] frame) {
    Ref[] copy = new Ref[frame.length];
    System.arraycopy(frame, 0, copy, 0, frame.length);
    return copy;
  }
}
