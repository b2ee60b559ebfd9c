package io.hmflow.cli;

import io.hmflow.cli.arguments.Completion;
import io.hmflow.cli.arguments.Usage;

/** {@code hmflow completion}. */
final class CompletionCommand implements Subcommand {
  CompletionCommand(Usage usage) {
    usage.describe(
        "Print a script that makes bash or zsh complete hmflow's arguments.",
        "Example: source <(hmflow completion)");
  }

  @Override
  public int run(Terminal terminal) {
    terminal.print(out -> out.write(Completion.script(CommandTable.usages())));
    return ExitCode.DONE;
  }
}
