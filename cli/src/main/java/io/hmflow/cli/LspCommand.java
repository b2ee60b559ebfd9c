package io.hmflow.cli;

import io.hmflow.api.Rule;
import io.hmflow.cli.lsp.Server;
import io.hmflow.cli.lsp.Settings;
import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hmflow lsp}. */
@Command(
    description = "Serve an editor, on standard input and output.",
    footer = {"", "Example: hmflow lsp -istubs"})
final class LspCommand implements Subcommand {
  @Option(names = "--all-rules", description = "Show the findings of every rule.")
  boolean appliesAllRules;

  @Option(names = "--stdio", hidden = true, description = "Ignored: some editors always pass it.")
  boolean usesStandardStreams;

  @Mixin SourceFlags sources = new SourceFlags();
  @Mixin RootFlags roots = new RootFlags();

  @Override
  public int run(Terminal terminal) {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(rule -> !rule.isDefault() && !appliesAllRules);
    boolean wasShutDown =
        Server.serve(
            terminal.in(),
            terminal.out(),
            line -> terminal.complain(line + "\n"),
            new Settings(roots.addTo(sources.toOptions()), rules));
    return wasShutDown ? ExitCode.DONE : ExitCode.NOT_SHUT_DOWN;
  }
}
