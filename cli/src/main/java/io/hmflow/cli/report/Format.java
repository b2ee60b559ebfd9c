package io.hmflow.cli.report;

import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.GraphOption;
import io.hmflow.cli.html.HtmlReport;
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

  public Document of(FlowReport program, Detail detail) {
    GraphOption[] graph = detail.graph().toArray(new GraphOption[0]);
    return switch (this) {
      case TEXT ->
          Document.of(out -> new TextReport(program, out).write(detail.showsExpressions()));
      case JSON -> out -> JsonReport.write(program, detail.showsExpressions(), out);
      case DOT -> Document.of(out -> GraphReport.writeDot(program.callGraph(graph), out));
      case TSV -> Document.of(out -> GraphReport.writeTsv(program.callGraph(graph), out));
      case HTML -> Document.of(out -> HtmlReport.write(program, out));
    };
  }
}
