package io.hmflow.cli;

import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.lsp.Server;
import io.hmflow.cli.lsp.Settings;

/** {@code hmflow lsp}. */
final class LspCommand implements Subcommand {
  private final RuleFlags rules;
  private final RootFlags roots;
  private final SourceFlags sources;

  LspCommand(Usage usage) {
    usage.describe("Serve an editor, on standard input and output.", "Example: hmflow lsp -istubs");
    rules = new RuleFlags(usage);
    roots = new RootFlags(usage);
    sources = new SourceFlags(usage);
    // Some editors always pass this.
    usage.flag("--stdio", "");
  }

  @Override
  public int run(Terminal terminal) {
    boolean wasShutDown =
        Server.serve(
            terminal.in(),
            terminal.out(),
            line -> terminal.complain(line + "\n"),
            new Settings(roots.addTo(sources.toOptions()), rules.chosen()));
    return wasShutDown ? ExitCode.DONE : ExitCode.NOT_SHUT_DOWN;
  }
}
