package io.hmflow.cli;

import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Finding;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.Document;
import io.hmflow.cli.report.FindingsReport;
import io.hmflow.cli.report.SarifReport;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** {@code hmflow check}. */
final class CheckCommand implements Subcommand {
  /** The forms of the report. */
  enum Form {
    TEXT,
    SARIF
  }

  private final Parameter<Path> paths;
  private final Parameter<Form> form;
  private final OutputFlag output;
  private final RuleFlags ruleFlags;
  private final RootFlags roots;
  private final SourceFlags sources;
  private final BuildFlags building;

  CheckCommand(Usage usage) {
    usage.describe(
        "Find dead code, unused names and matches that can fail.",
        "Rules: dead-code, never-called, unused-binding, match-failure.",
        "Off by default: unreachable-branch, polymorphic-loop-call.",
        "To silence a finding, put `-- hmflow: ignore RULE` on its line or above it.",
        "",
        "Example: hmflow check --format sarif -o findings.sarif .");
    paths = SourceFlags.paths(usage);
    form =
        usage.option(
            "--format", "FORMAT", Converter.oneOf(Form.values()), "text (the default) or sarif.");
    output = new OutputFlag(usage);
    ruleFlags = new RuleFlags(usage);
    roots = new RootFlags(usage);
    sources = new SourceFlags(usage);
    building = new BuildFlags(usage);
  }

  @Override
  public int run(Terminal terminal) {
    Program program =
        building.analyse(
            paths.all(), roots.addTo(sources.toOptions()), false, FlowReport::of, terminal);
    return building.report(program, terminal, () -> writeFindings(program, terminal));
  }

  private int writeFindings(Program program, Terminal terminal) {
    Set<Rule> rules = ruleFlags.chosen();
    List<Finding> findings = program.findings(rules);
    output.write(
        Document.of(
            switch (form.value().orElse(Form.TEXT)) {
              case TEXT -> out -> FindingsReport.write(findings, out);
              case SARIF ->
                  out -> SarifReport.write(rules, findings, program.skippedProblems(), out);
            }),
        terminal);
    return findings.isEmpty() ? ExitCode.DONE : ExitCode.FOUND_SOMETHING;
  }
}
