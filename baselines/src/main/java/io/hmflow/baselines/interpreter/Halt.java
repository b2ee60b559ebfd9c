package io.hmflow.baselines.interpreter;

/** Ends the run at once; the program cannot catch it. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Outcome outcome;

  Halt(Outcome outcome) {
    super(null, null, false, false);
    this.outcome = outcome;
  }

  Outcome outcome() {
    return outcome;
  }
}
