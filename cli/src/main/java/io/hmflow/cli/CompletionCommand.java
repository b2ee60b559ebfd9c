package io.hmflow.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code hmflow completion}. */
@Command(
    description = "Print a script that makes bash or zsh complete hmflow's arguments.",
    footer = {"", "Example: source <(hmflow completion)"})
record CompletionCommand(Supplier<CommandLine> allCommands) implements Subcommand {
  @Override
  public int run(Terminal terminal) {
    terminal.print(out -> out.write(AutoComplete.bash("hmflow", allCommands.get())));
    return ExitCode.DONE;
  }
}
