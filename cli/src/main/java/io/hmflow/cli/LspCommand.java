package io.hmflow.cli;

import io.hmflow.cli.lsp.Server;
import io.hmflow.cli.lsp.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hmflow lsp}. */
@Command(
    description = "Serve an editor, on standard input and output.",
    footer = {"", "Example: hmflow lsp -istubs"})
final class LspCommand implements Subcommand {
  @Option(names = "--stdio", hidden = true, description = "Ignored: some editors always pass it.")
  boolean usesStandardStreams;

  @Mixin RuleFlags rules = new RuleFlags();
  @Mixin SourceFlags sources = new SourceFlags();
  @Mixin RootFlags roots = new RootFlags();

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
