package io.hmflow.cli;

import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Linkage;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Options;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import java.nio.file.Path;

/** {@code hmflow link}. */
final class LinkCommand implements Subcommand {
  private final Parameter<Path> folders;
  private final ReportFlags report;
  private final RootFlags roots;

  LinkCommand(Usage usage) {
    usage.describe(
        "Report on a whole program from its summary files alone.",
        "Example: hmflow link build --format json");
    folders =
        usage
            .remaining("DIR", Converter.path(), "A folder that compile wrote, or one summary file.")
            .required();
    report = new ReportFlags(usage);
    roots = new RootFlags(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Build build = Linkage.fromFolders(folders.all(), roots.addTo(Options.defaults()));
    return report.write(FlowReport.of(build), terminal);
  }
}
