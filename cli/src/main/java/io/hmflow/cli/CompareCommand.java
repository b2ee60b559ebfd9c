package io.hmflow.cli;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Call;
import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.Comparison;
import io.hmflow.cli.report.ComparisonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** {@code hmflow compare}. */
final class CompareCommand implements Subcommand {
  // A quick analysis is repeated, and its best time counts, so that none pays for a cold JVM.
  private static final int MAX_ROUNDS = 5;
  private static final long ENOUGH_NANOSECONDS = TimeUnit.SECONDS.toNanos(1);

  /** The forms of the comparison. */
  enum Form {
    TEXT,
    JSON
  }

  private final Parameter<Path> paths;
  private final Parameter<Analysis> analyses;
  private final Parameter<Form> form;
  private final BudgetFlag budget;
  private final RootFlags roots;
  private final SourceFlags sources;

  CompareCommand(Usage usage) {
    usage.describe(
        "Set this analysis beside 0CFA and kCFA: precision and time.",
        "Example: hmflow compare --analysis types,kcfa:1,kcfa:2 Main.hs");
    paths = SourceFlags.paths(usage);
    analyses =
        usage
            .option(
                "--analysis",
                "NAME",
                Analysis::named,
                "The analyses to compare (default: types,0cfa,kcfa:1).")
            .separatedBy(",");
    form =
        usage.option(
            "--format", "FORMAT", Converter.oneOf(Form.values()), "text (the default) or json.");
    budget = new BudgetFlag(usage);
    roots = new RootFlags(usage);
    sources = new SourceFlags(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Build build = Builder.withCore(paths.all(), roots.addTo(sources.toOptions()));
    List<Comparison.Result> results = new ArrayList<>();
    List<Comparison.Unfinished> unfinished = new ArrayList<>();
    List<Analysis> chosen =
        analyses.isGiven()
            ? analyses.all()
            : List.of(
                new Analysis.ByFlowTypes(), new Analysis.ZeroCfa(), new Analysis.CallStrings(1));
    for (Analysis analysis : new LinkedHashSet<>(chosen)) {
      try {
        results.add(measure(analysis, build));
      } catch (BudgetExceededException spent) {
        unfinished.add(
            new Comparison.Unfinished(analysis.toString(), String.valueOf(spent.getMessage())));
      }
    }
    Comparison comparison = new Comparison(results, unfinished);
    terminal.print(
        form.value().orElse(Form.TEXT) == Form.JSON
            ? out -> ComparisonReport.writeJson(comparison, out)
            : out -> ComparisonReport.writeText(comparison, out));
    return ExitCode.DONE;
  }

  /** The time from the user's Core to the targets of all its calls. */
  private Comparison.Result measure(Analysis analysis, Build build) {
    List<Call> calls = List.of();
    long best = Long.MAX_VALUE;
    long total = 0;
    for (int round = 0; round < MAX_ROUNDS && total < ENOUGH_NANOSECONDS; round++) {
      long start = System.nanoTime();
      if (analysis instanceof Analysis.ByFlowTypes) {
        // The build has the summaries already, but making them is part of this analysis's cost.
        build.programs().forEach(Assembly::inferUserFlowsAgain);
      }
      calls = FlowReport.of(build, program -> analysis.solve(program, budget.units())).calls();
      long elapsed = System.nanoTime() - start;
      best = Math.min(best, elapsed);
      total += elapsed;
    }
    return new Comparison.Result(analysis.toString(), best, calls);
  }
}
