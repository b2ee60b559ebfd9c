package io.hmflow.cli;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.Format;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code hmflow compile}. */
final class CompileCommand implements Subcommand {
  private final Parameter<Path> paths;
  private final Parameter<Path> output;
  private final SourceFlags sources;

  CompileCommand(Usage usage) {
    usage.describe(
        "Write a summary and a flow report for each module.",
        "Example: hmflow compile Lib.hs --out build");
    paths = SourceFlags.paths(usage);
    output =
        usage
            .option(
                "--out",
                "DIR",
                Converter.path(),
                "Write here, and look here for the summaries of imports.")
            .required();
    sources = new SourceFlags(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Path folder = output.value().orElseThrow();
    Build build = Builder.intoFolder(paths.all(), sources.toOptions(), folder);
    Assembly program = build.programs().get(0);
    for (ModuleSummary module : program.modules().values()) {
      Path file = folder.resolve(module.name() + ".json");
      if (module.role() == ModuleSummary.Role.USER
          && (!build.reused().contains(module) || !Files.exists(file))) {
        FlowReport report = FlowReport.ofModule(program, module);
        OutputFile.write(file, Format.JSON.of(report, Format.Detail.LEAST));
      }
    }
    return ExitCode.DONE;
  }
}
