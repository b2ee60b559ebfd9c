package io.hmflow.cli;

/** What the process tells its caller. */
final class ExitCode {
  static final int DONE = 0;
  static final int FOUND_SOMETHING = 1;
  static final int BAD_INPUT = 2;
  static final int BUG = 3;

  /** The language server protocol fixes this, for an exit that no shutdown came before. */
  static final int NOT_SHUT_DOWN = 1;

  private ExitCode() {}
}
