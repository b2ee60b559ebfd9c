package io.hmflow.cli.report;

import io.hmflow.api.GraphOption;
import io.hmflow.api.Program;
import io.hmflow.cli.html.HtmlReport;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The forms of the flow report. */
public enum Format {
  TEXT,
  JSON,
  DOT,
  TSV,
  HTML;

  /**
   * What a report shows besides its calls.
   *
   * @param graph for the formats that are graphs
   */
  public record Detail(boolean showsExpressions, List<GraphOption> graph) {
    public static final Detail LEAST = new Detail(false, List.of());
  }

  public void write(Program program, Detail detail, Writer out) throws IOException {
    GraphOption[] graph = detail.graph().toArray(new GraphOption[0]);
    switch (this) {
      case TEXT -> new TextReport(program, out).write(detail.showsExpressions());
      case JSON -> JsonReport.write(program, detail.showsExpressions(), out);
      case DOT -> GraphReport.writeDot(program.callGraph(graph), out);
      case TSV -> GraphReport.writeTsv(program.callGraph(graph), out);
      case HTML -> HtmlReport.write(program, out);
    }
  }
}
