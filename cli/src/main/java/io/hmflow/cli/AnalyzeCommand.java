package io.hmflow.cli;

import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import java.nio.file.Path;

/** {@code hmflow analyze}. */
final class AnalyzeCommand implements Subcommand {
  private final Parameter<Path> paths;
  private final ReportFlags report;
  private final RootFlags roots;
  private final SourceFlags sources;
  private final BuildFlags building;
  private final Parameter<Analysis> analysis;
  private final BudgetFlag budget;

  AnalyzeCommand(Usage usage) {
    usage.describe(
        "Report each call's possible targets.",
        "Example: hmflow analyze --format json -isrc app/Main.hs");
    paths = SourceFlags.paths(usage);
    report = new ReportFlags(usage);
    roots = new RootFlags(usage);
    sources = new SourceFlags(usage);
    building = new BuildFlags(usage);
    analysis =
        usage.option("--analysis", "NAME", Analysis::named, "types (the default), 0cfa or kcfa:K.");
    budget = new BudgetFlag(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Analysis chosen = analysis.value().orElseGet(Analysis.ByFlowTypes::new);
    FlowReport program =
        building.analyse(
            paths.all(),
            roots.addTo(sources.toOptions()),
            !(chosen instanceof Analysis.ByFlowTypes),
            build -> FlowReport.of(build, each -> budget.solve(chosen, each)),
            terminal);
    return building.report(program, terminal, () -> report.write(program, terminal));
  }
}
