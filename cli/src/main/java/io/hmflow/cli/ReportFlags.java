package io.hmflow.cli;

import io.hmflow.api.GraphOption;
import io.hmflow.api.Program;
import io.hmflow.cli.report.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the form of the flow report, and where it goes. */
final class ReportFlags {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, dot, tsv or html.")
  Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to this file.")
  @Nullable Path output;

  @Option(
      names = "--expressions",
      description = "In text and JSON, add every expression's type and values.")
  boolean showsExpressions;

  @Option(
      names = "--fold-locals",
      description = "In DOT and TSV, count local functions as their top-level binding.")
  boolean foldsLocals;

  @Option(names = "--no-library", description = "In DOT and TSV, leave out the library.")
  boolean omitsLibrary;

  void write(Program program, Terminal terminal) {
    List<GraphOption> graph = new ArrayList<>();
    if (foldsLocals) {
      graph.add(GraphOption.FOLD_LOCALS);
    }
    if (omitsLibrary) {
      graph.add(GraphOption.WITHOUT_LIBRARY);
    }
    Terminal.Content report =
        out -> format.write(program, new Format.Detail(showsExpressions, graph), out);
    if (output == null) {
      terminal.print(report);
    } else {
      OutputFile.write(output, report);
    }
  }
}
