package io.hmflow.cli;

import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Linkage;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hmflow link}. */
@Command(
    description = "Report on a whole program from its summary files alone.",
    footer = {"", "Example: hmflow link build --format json"})
final class LinkCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "A folder that compile wrote, or one summary file.")
  List<Path> folders = new ArrayList<>();

  @Mixin RootFlags roots = new RootFlags();
  @Mixin ReportFlags report = new ReportFlags();

  @Override
  public int run(Terminal terminal) {
    Build build = Linkage.fromFolders(folders, roots.addTo(Options.defaults()));
    report.write(FlowReport.of(build), terminal);
    return ExitCode.DONE;
  }
}
