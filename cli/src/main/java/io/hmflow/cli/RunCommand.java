package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.baselines.interpreter.Host;
import io.hmflow.baselines.interpreter.Interpreter;
import io.hmflow.baselines.interpreter.Outcome;
import io.hmflow.baselines.interpreter.Run;
import io.hmflow.baselines.interpreter.RunOptions;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.baselines.interpreter.Verifier;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.Words;
import io.hmflow.core.Flows;
import io.hmflow.syntax.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** {@code hmflow run}. */
final class RunCommand implements Subcommand {
  private static final long DEFAULT_STEPS = 1_000_000_000L;

  private final Parameter<Path> source;
  private final Parameter<String> arguments;
  private final Parameter<Strategy> strategy;
  private final Parameter<Long> steps;
  private final Parameter<String> verify;
  private final Parameter<Analysis> analysis;
  private final BudgetFlag budget;
  private final SourceFlags sources;

  RunCommand(Usage usage) {
    usage.describe(
        "Run a program in the reference interpreter.", "Example: hmflow run --verify Main.hs -- 8");
    source =
        usage
            .positional(
                "PATH", Converter.path(), "The program: a .hs, .lhs or .lam file, or a folder.")
            .required();
    arguments =
        usage.remaining(
            "ARGUMENT", Converter.text(), "For the program; put -- before any that starts with -.");
    strategy =
        usage.option(
            "--strategy",
            "NAME",
            Converter.oneOf(Strategy.values()),
            "value, name or need (the default).");
    steps =
        usage.option(
            "--steps",
            "N",
            Converter.count(),
            "Stop after N steps (default: " + DEFAULT_STEPS + ").");
    verify =
        usage.flag(
            "--verify", "Check that every flow of the run was predicted; exit with 1 if not.");
    analysis =
        usage.option(
            "--analysis",
            "NAME",
            Analysis::named,
            "The analysis to verify: types (the default), 0cfa or kcfa:K.");
    budget = new BudgetFlag(usage);
    sources = new SourceFlags(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Path path = source.value().orElseThrow();
    Assembly program = theProgram(path);
    String name = String.valueOf(path.getFileName()).replaceFirst("\\.[a-z]+$", "");
    Host host =
        new Host(
            terminal.in(),
            terminal.out(),
            terminal.err(),
            name,
            arguments.all(),
            System.getenv(),
            Path.of(""));
    RunOptions options =
        new RunOptions(
            strategy.value().orElse(Strategy.NEED),
            steps.value().orElse(DEFAULT_STEPS),
            verify.isGiven());
    Run run = Interpreter.run(program.core(), program.roots(), options, host);
    int status = conclude(run.outcome(), terminal);
    return verify.isGiven() ? verify(run, program, terminal) : status;
  }

  private Assembly theProgram(Path path) {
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
    Flows predicted =
        budget.solve(analysis.value().orElseGet(Analysis.ByFlowTypes::new), program).flows();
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
