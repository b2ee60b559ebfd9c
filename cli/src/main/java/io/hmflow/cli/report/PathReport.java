package io.hmflow.cli.report;

import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.FlowPath;
import io.hmflow.api.Location;
import io.hmflow.api.Program;
import io.hmflow.api.Step;
import io.hmflow.api.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes how values reach a place, or where they can go, as tables of source places. */
public final class PathReport {
  private final Writer out;
  private final SourceExcerpts sources = new SourceExcerpts();

  private record Row(Location place, String event) {}

  public PathReport(Writer out) {
    this.out = out;
  }

  public void writePaths(Expression expression, List<FlowPath> paths) throws IOException {
    String subject = sources.excerpt(expression.location()) + " :: " + expression.type();
    String verdict =
        paths.isEmpty()
            ? "has no value: nothing reaches it"
            : "can have " + Words.count(paths.size(), "value");
    line(expression.location() + "  " + subject + "  " + verdict);
    for (FlowPath path : paths) {
      line("");
      line(path.value().name() + (path.value().isLibrary() ? " (made outside your modules)" : ""));
      writeSteps(path.steps());
    }
  }

  public void writeSteps(List<Step> steps) throws IOException {
    writeRows(steps.stream().map(step -> new Row(step.location(), step.description())).toList());
  }

  public void writeDestinations(Program program, List<Value> values) throws IOException {
    if (values.isEmpty()) {
      line("No value reaches that place.");
    }
    for (Value value : values) {
      line(
          value.name()
              + value
                  .location()
                  .filter(unused -> !value.isLibrary())
                  .map(at -> "  " + at)
                  .orElse(""));
      List<Row> rows = new ArrayList<>();
      Set<String> libraryCallers = new TreeSet<>();
      for (Call call : program.callersOf(value)) {
        if (call.isLibrary()) {
          libraryCallers.add(call.in());
        } else {
          rows.add(new Row(call.location(), "can be called here"));
        }
      }
      program
          .expressionsHolding(value)
          .forEach(each -> rows.add(new Row(each.location(), "can be this")));
      writeRows(rows);
      if (!libraryCallers.isEmpty()) {
        line("  can be called by the library, in " + String.join(", ", libraryCallers));
      } else if (rows.isEmpty()) {
        line("  goes nowhere");
      }
    }
  }

  private void writeRows(List<Row> rows) throws IOException {
    int placeWidth = rows.stream().mapToInt(row -> row.place().toString().length()).max().orElse(0);
    int eventWidth = rows.stream().mapToInt(row -> row.event().length()).max().orElse(0);
    for (Row row : rows) {
      String start =
          "  " + padded(row.place().toString(), placeWidth) + padded(row.event(), eventWidth);
      line((start + sources.excerpt(row.place())).stripTrailing());
    }
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length() + 2);
  }

  private void line(String text) throws IOException {
    out.write(Words.inert(text) + "\n");
  }
}
