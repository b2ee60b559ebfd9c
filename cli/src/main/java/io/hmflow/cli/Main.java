package io.hmflow.cli;

import io.hmflow.analyzer.DeepStack;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.BadSummaryException;
import io.hmflow.cli.arguments.ArgumentParser;
import io.hmflow.cli.arguments.Help;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;

/** The {@code hmflow} command. */
public final class Main {
  private static final String SUMMARY =
      "Tells which functions each call of a Haskell program can invoke.";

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
    if (arguments.isEmpty()) {
      terminal.complain(Help.overview(SUMMARY, CommandTable.usages()));
      return ExitCode.BAD_INPUT;
    }
    return switch (arguments.get(0)) {
      case "-h", "--help" -> show(Help.overview(SUMMARY, CommandTable.usages()), terminal);
      case "--version" -> show("hmflow " + version() + "\n", terminal);
      default -> {
        Usage usage = new Usage(arguments.get(0));
        Subcommand command = CommandTable.create(usage);
        ArgumentParser.parse(usage, arguments.subList(1, arguments.size()));
        yield usage.asksForHelp() ? show(Help.of(usage), terminal) : command.run(terminal);
      }
    };
  }

  private static int show(String text, Terminal terminal) {
    terminal.print(out -> out.write(text));
    return ExitCode.DONE;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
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
