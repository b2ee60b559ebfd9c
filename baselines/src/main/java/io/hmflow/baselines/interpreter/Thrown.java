package io.hmflow.baselines.interpreter;

import java.util.function.Supplier;

/** An error on its way to a handler of the running program. */
abstract sealed class Thrown extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Thrown() {
    super(null, null, false, false);
  }

  /** A value that the program raised. */
  static final class Raised extends Thrown {
    private static final long serialVersionUID = 1;

    final transient Ref value;

    Raised(Ref value) {
      this.value = value;
    }
  }

  /** An error with a message, of one of the kinds that {@code Prelude.Types} lists. */
  static final class Fault extends Thrown {
    static final int ERROR_CALL = 0;
    static final int MATCH = 1;
    static final int ARITHMETIC = 2;
    static final int INPUT_OUTPUT = 3;
    static final int EXIT = 4;
    static final int LOOP = 5;

    private static final long serialVersionUID = 1;

    final int kind;
    private final transient Supplier<String> text;

    Fault(int kind, Supplier<String> text) {
      this.kind = kind;
      this.text = text;
    }

    static Fault of(int kind, String text) {
      return new Fault(kind, () -> text);
    }

    /** Evaluates the message. */
    String text() {
      return text.get();
    }
  }
}
