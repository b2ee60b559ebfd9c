package io.hmflow.cli;

import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.GraphOption;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import io.hmflow.cli.report.Format;
import java.util.ArrayList;
import java.util.List;

/** The flags that choose the form of the flow report, and where it goes. */
final class ReportFlags {
  private final Parameter<Format> format;
  private final OutputFlag output;
  private final Parameter<String> expressions;
  private final Parameter<String> foldLocals;
  private final Parameter<String> noLibrary;

  ReportFlags(Usage usage) {
    format =
        usage.option(
            "--format",
            "FORMAT",
            Converter.oneOf(Format.values()),
            "text (the default), json, dot, tsv or html.");
    output = new OutputFlag(usage);
    expressions =
        usage.flag("--expressions", "In text and JSON, add every expression's type and values.");
    foldLocals =
        usage.flag(
            "--fold-locals", "In DOT and TSV, count local functions as their top-level binding.");
    noLibrary = usage.flag("--no-library", "In DOT and TSV, leave out the library.");
  }

  /** Gives the exit code. */
  int write(FlowReport program, Terminal terminal) {
    List<GraphOption> graph = new ArrayList<>();
    if (foldLocals.isGiven()) {
      graph.add(GraphOption.FOLD_LOCALS);
    }
    if (noLibrary.isGiven()) {
      graph.add(GraphOption.WITHOUT_LIBRARY);
    }
    Format.Detail detail = new Format.Detail(expressions.isGiven(), graph);
    output.write(format.value().orElse(Format.TEXT).of(program, detail), terminal);
    return ExitCode.DONE;
  }
}
