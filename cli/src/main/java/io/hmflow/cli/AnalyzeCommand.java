package io.hmflow.cli;

import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.api.Program;
import io.hmflow.baselines.cfa.BudgetExceededException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hmflow analyze}. */
@Command(
    description = "Report each call's possible targets.",
    footer = {"", "Example: hmflow analyze --format json -isrc app/Main.hs"})
final class AnalyzeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .hs, .lhs or .lam file, or a folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--analysis",
      paramLabel = "NAME",
      converter = Analysis.Converter.class,
      description = "types (the default), 0cfa or kcfa:K.")
  Analysis analysis = Analysis.TYPES;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep summaries here, and reuse those that still hold.")
  @Nullable Path cache;

  @Option(
      names = "--keep-going",
      description = "After errors, still report on the modules that did check.")
  boolean keepsGoing;

  @Mixin SourceFlags sources = new SourceFlags();
  @Mixin RootFlags roots = new RootFlags();
  @Mixin ReportFlags report = new ReportFlags();
  @Mixin BudgetFlag budget = new BudgetFlag();

  @Override
  public int run(Terminal terminal) {
    Program program = analyse();
    List<Problem> skipped = program.skippedProblems();
    if (!skipped.isEmpty()) {
      terminal.complain(skipped);
      terminal.complain(
          """
          hmflow: warning: this report leaves out the modules with errors, and those that import them
            Whatever the other modules export counts as used, so dead code may go unreported.
            Functions that the missing modules pass in are shown as unknown.
          """);
    }
    report.write(program, terminal);
    return skipped.isEmpty() ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }

  private Program analyse() {
    Options options = roots.addTo(sources.toOptions());
    options = cache == null ? options : options.withCache(cache);
    options = keepsGoing ? options.withKeepGoing() : options;
    Build build =
        analysis instanceof Analysis.ByFlowTypes
            ? Builder.fromPaths(paths, options)
            : Builder.withCore(paths, options);
    try {
      return FlowReport.of(build, program -> analysis.solve(program, budget.units));
    } catch (BudgetExceededException spent) {
      throw BudgetFlag.refusal(spent);
    }
  }
}
