package io.hmflow.cli;

import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.baselines.cfa.BudgetExceededException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  @Mixin BuildFlags building = new BuildFlags();
  @Mixin SourceFlags sources = new SourceFlags();
  @Mixin RootFlags roots = new RootFlags();
  @Mixin ReportFlags report = new ReportFlags();
  @Mixin BudgetFlag budget = new BudgetFlag();

  @Override
  public int run(Terminal terminal) {
    Program program = analyse();
    BuildFlags.tellOfSkipped(program, terminal);
    report.write(program, terminal);
    return program.skippedProblems().isEmpty() ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }

  private Program analyse() {
    Options options = building.addTo(roots.addTo(sources.toOptions()));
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
