package io.hmflow.cli;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Program;
import io.hmflow.cli.report.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hmflow compile}. */
@Command(
    description = "Write a summary and a flow report for each module.",
    footer = {"", "Example: hmflow compile Lib.hs --out build"})
final class CompileCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .hs, .lhs or .lam file, or a folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Write here, and look here for the summaries of imports.")
  Path folder = Path.of("");

  @Mixin SourceFlags sources = new SourceFlags();

  @Override
  public int run(Terminal terminal) {
    Build build = Builder.intoFolder(paths, sources.toOptions(), folder);
    Assembly program = build.programs().get(0);
    for (ModuleSummary module : program.modules().values()) {
      Path file = folder.resolve(module.name() + ".json");
      if (module.role() == ModuleSummary.Role.USER
          && (!build.reused().contains(module) || !Files.exists(file))) {
        Program report = FlowReport.ofModule(program, module);
        OutputFile.write(file, out -> Format.JSON.write(report, Format.Detail.LEAST, out));
      }
    }
    return ExitCode.DONE;
  }
}
