package io.hmflow.cli;

import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Finding;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.cli.report.FindingsReport;
import io.hmflow.cli.report.SarifReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hmflow check}. */
@Command(
    description = "Find dead code, unused names and matches that can fail.",
    footer = {
      "",
      "Rules: dead-code, never-called, unused-binding, match-failure.",
      "Off by default: unreachable-branch, polymorphic-loop-call.",
      "To silence a finding, put `-- hmflow: ignore RULE` on its line or above it.",
      "",
      "Example: hmflow check --format sarif -o findings.sarif ."
    })
final class CheckCommand implements Subcommand {
  /** The forms of the report. */
  enum Form {
    TEXT,
    SARIF
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .hs, .lhs or .lam file, or a folder.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or sarif.")
  Form form = Form.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to this file.")
  @Nullable Path output;

  @Mixin RuleFlags ruleFlags = new RuleFlags();
  @Mixin BuildFlags building = new BuildFlags();
  @Mixin SourceFlags sources = new SourceFlags();
  @Mixin RootFlags roots = new RootFlags();

  @Override
  public int run(Terminal terminal) {
    Options options = building.addTo(roots.addTo(sources.toOptions()));
    Program program = FlowReport.of(Builder.fromPaths(paths, options));
    BuildFlags.tellOfSkipped(program, terminal);
    Set<Rule> rules = ruleFlags.chosen();
    List<Finding> findings = program.findings(rules);
    Terminal.Content report =
        switch (form) {
          case TEXT -> out -> FindingsReport.write(findings, out);
          case SARIF -> out -> SarifReport.write(rules, findings, program.skippedProblems(), out);
        };
    if (output == null) {
      terminal.print(report);
    } else {
      OutputFile.write(output, report);
    }
    if (!program.skippedProblems().isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    return findings.isEmpty() ? ExitCode.DONE : ExitCode.FOUND_SOMETHING;
  }
}
