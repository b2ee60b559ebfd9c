package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.baselines.interpreter.Host;
import io.hmflow.baselines.interpreter.Interpreter;
import io.hmflow.baselines.interpreter.Outcome;
import io.hmflow.baselines.interpreter.Run;
import io.hmflow.baselines.interpreter.RunOptions;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.baselines.interpreter.Verifier;
import io.hmflow.cli.report.Words;
import io.hmflow.core.Flows;
import io.hmflow.syntax.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hmflow run}. */
@Command(
    description = "Run a program in the reference interpreter.",
    footer = {"", "Example: hmflow run --verify Main.hs -- 8"})
final class RunCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "The program: a .hs, .lhs or .lam file, or a folder.")
  Path path = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "ARGUMENT",
      description = "For the program; put -- before any that starts with -.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "value, name or need (the default).")
  Strategy strategy = Strategy.NEED;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Stop after N steps (default: ${DEFAULT-VALUE}).")
  long stepLimit = 1_000_000_000L;

  @Option(
      names = "--verify",
      description = "Check that every flow of the run was predicted; exit with 1 if not.")
  boolean verifies;

  @Option(
      names = "--analysis",
      paramLabel = "NAME",
      converter = Analysis.Converter.class,
      description = "The analysis to verify: types (the default), 0cfa or kcfa:K.")
  Analysis analysis = Analysis.TYPES;

  @Mixin SourceFlags sources = new SourceFlags();
  @Mixin BudgetFlag budget = new BudgetFlag();

  @Override
  public int run(Terminal terminal) {
    Assembly program = theProgram();
    String name = String.valueOf(path.getFileName()).replaceFirst("\\.[a-z]+$", "");
    Host host =
        new Host(
            terminal.in(),
            terminal.out(),
            terminal.err(),
            name,
            arguments,
            System.getenv(),
            Path.of(""));
    Run run =
        Interpreter.run(
            program.core(), program.roots(), new RunOptions(strategy, stepLimit, verifies), host);
    int status = conclude(run.outcome(), terminal);
    return verifies ? verify(run, program, terminal) : status;
  }

  private Assembly theProgram() {
    List<Assembly> runnable =
        Builder.withCore(List.of(path), sources.toOptions()).programs().stream()
            .filter(program -> !program.roots().run().isEmpty())
            .toList();
    if (runnable.size() != 1) {
      String found =
          runnable.isEmpty()
              ? " has no Main.main to run"
              : " has several programs; name one's file";
      throw new Refusal(Problems.unlocated("usage", path + found));
    }
    return runnable.get(0);
  }

  /** Says how the run ended, and gives the status that the program itself would exit with. */
  private static int conclude(Outcome outcome, Terminal terminal) {
    if (outcome instanceof Outcome.Finished finished) {
      finished.value().ifPresent(value -> terminal.print(out -> out.write(value + "\n")));
      return ExitCode.DONE;
    }
    if (outcome instanceof Outcome.OutOfSteps stopped) {
      terminal.complain(
          "hmflow: stopped at the limit of "
              + Words.count(stopped.limit(), "step")
              + "; --steps allows more\n");
      return ExitCode.BAD_INPUT;
    }
    return outcome instanceof Outcome.Exited exited ? exited.code() : 1;
  }

  /** What was observed is true however the run ended, so only a missed flow is a failure. */
  private int verify(Run run, Assembly program, Terminal terminal) {
    Flows predicted;
    try {
      predicted = analysis.solve(program, budget.units).flows();
    } catch (BudgetExceededException spent) {
      throw BudgetFlag.refusal(spent);
    }
    List<Diagnostic> misses =
        Verifier.unpredicted(run.observations(), predicted, program.modules().keySet());
    if (!misses.isEmpty()) {
      terminal.complain(misses.stream().map(miss -> Problems.of(miss, List.of())).toList());
      return ExitCode.FOUND_SOMETHING;
    }
    terminal.complain(
        "hmflow: verified: every flow in " + Words.count(run.steps(), "step") + " was predicted\n");
    return ExitCode.DONE;
  }
}
