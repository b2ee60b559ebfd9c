package io.hmflow.core.check;

import java.util.function.Supplier;

/** The first fault found in a binding or an instance. */
final class IllTyped extends RuntimeException {
  private static final long serialVersionUID = 1;

  IllTyped(String message) {
    super(message, null, false, false);
  }

  static void require(boolean holds, Supplier<String> fault) {
    if (!holds) {
      throw new IllTyped(fault.get());
    }
  }
}
