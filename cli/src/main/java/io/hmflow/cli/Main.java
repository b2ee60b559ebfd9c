package io.hmflow.cli;

import io.hmflow.analyzer.DeepStack;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.BadSummaryException;
import io.hmflow.cli.report.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code hmflow} command. */
@Command(
    name = "hmflow",
    description = "Tells which functions each call of a Haskell program can invoke.",
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean showsHelp;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean showsVersion;

  private Main() {}

  public static void main(String[] arguments) {
    // Not System.out, which would hide a failure to write.
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    System.exit(run(List.of(arguments), terminal));
  }

  /** Runs one command line, and gives its exit code. */
  public static int run(List<String> arguments, Terminal terminal) {
    try {
      return DeepStack.call(() -> dispatch(arguments, terminal));
    } catch (ParameterException misuse) {
      String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
      String hint = "see `" + command + " --help`";
      terminal.complain(
          List.of(Problems.unlocated("usage", String.valueOf(misuse.getMessage()), hint)));
    } catch (Refusal refusal) {
      terminal.complain(refusal.problems());
    } catch (BadSummaryException bad) {
      terminal.complain(List.of(Problems.of(bad)));
    } catch (OutOfMemoryError exhausted) {
      String hint = "allow more, as in: HMFLOW_JAVA_OPTIONS=-Xmx8g hmflow ...";
      terminal.complain(List.of(Problems.unlocated("limit", "out of memory", hint)));
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError bug) {
      terminal.complain(describe(bug));
      return ExitCode.BUG;
    }
    return ExitCode.BAD_INPUT;
  }

  private static int dispatch(List<String> arguments, Terminal terminal) {
    CommandLine parser = parserFor(arguments);
    ParseResult parsed = parser.parseArgs(arguments.toArray(new String[0]));
    ParseResult innermost = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      String version = Main.class.getPackage().getImplementationVersion();
      terminal.print(
          out -> out.write("hmflow " + (version == null ? "(unpackaged)" : version) + "\n"));
      return ExitCode.DONE;
    }
    if (parsed.isUsageHelpRequested() || innermost.isUsageHelpRequested()) {
      terminal.print(out -> out.write(usageOf(innermost.commandSpec().commandLine())));
      return ExitCode.DONE;
    }
    if (innermost.commandSpec().userObject() instanceof Subcommand command) {
      return command.run(terminal);
    }
    terminal.complain(usageOf(parser));
    return ExitCode.BAD_INPUT;
  }

  /** Reading a command's annotations takes time, so only the one that is named is read. */
  private static CommandLine parserFor(List<String> arguments) {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("analyze", AnalyzeCommand::new);
    commands.put("types", TypesCommand::new);
    commands.put("why", WhyCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("compile", CompileCommand::new);
    commands.put("link", LinkCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("lsp", LspCommand::new);
    commands.put("completion", () -> new CompletionCommand(() -> parserFor(List.of())));
    if (!arguments.isEmpty() && commands.containsKey(arguments.get(0))) {
      commands.keySet().retainAll(Set.of(arguments.get(0)));
    }
    CommandLine parser = new CommandLine(new Main());
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    return parser.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static String usageOf(CommandLine command) {
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String describe(Throwable bug) {
    StringWriter text = new StringWriter();
    text.write("hmflow: internal error: " + Words.inert(bug.toString()) + "\n");
    if (System.getenv("HMFLOW_DEBUG") == null) {
      text.write(
          "  This is a bug in hmflow. Please report it, with the output under HMFLOW_DEBUG=1.\n");
    } else {
      bug.printStackTrace(new PrintWriter(text));
    }
    return text.toString();
  }
}
