package io.hmflow.cli;

/** What the process tells its caller. */
final class ExitCode {
  static final int DONE = 0;
  static final int FOUND_SOMETHING = 1;
  static final int BAD_INPUT = 2;
  static final int BUG = 3;

  private ExitCode() {}
}
