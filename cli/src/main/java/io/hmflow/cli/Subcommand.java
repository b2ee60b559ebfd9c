package io.hmflow.cli;

/** A command, with its arguments already in its fields. */
interface Subcommand {

  /**
   * Runs it, and gives the exit code.
   *
   * @throws io.hmflow.analyzer.Refusal on bad input
   */
  int run(Terminal terminal);
}
