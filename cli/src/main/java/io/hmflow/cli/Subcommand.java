package io.hmflow.cli;

/** A command. Its constructor declares its parameters, which are parsed before it runs. */
interface Subcommand {

  /**
   * Runs it, and gives the exit code.
   *
   * @throws io.hmflow.analyzer.Refusal on bad input
   */
  int run(Terminal terminal);
}
