package io.hmflow.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.hmflow.api.Call;
import java.io.IOException;
import java.io.Writer;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Writes a comparison as a table or as JSON. */
public final class ComparisonReport {
  private static final double NANOSECONDS_PER_MILLISECOND = 1e6;
  private static final String ROW = "%-10s %10s %19s %19s %19s";

  private ComparisonReport() {}

  public static void writeText(Comparison comparison, Writer out) throws IOException {
    List<Comparison.Result> results = comparison.results();
    if (!results.isEmpty()) {
      Comparison.Result any = results.get(0);
      writeRow(out, "", "", group -> comparison.score(any, group).calls() + " " + headingOf(group));
      writeRow(out, "analysis", "time", group -> "single    mean");
    }
    for (Comparison.Result result : results) {
      String time = formatted("%.1f ms", result.nanoseconds() / NANOSECONDS_PER_MILLISECOND);
      writeRow(out, result.analysis(), time, group -> cellOf(comparison.score(result, group)));
    }
    for (Comparison.Unfinished stopped : comparison.unfinished()) {
      out.write(formatted("%-10s %s\n", stopped.analysis(), stopped.reason()));
    }
    List<Integer> differences = comparison.differences();
    out.write("\nThe targets differ at " + Words.count(differences.size(), "call") + "\n");
    for (int index : differences) {
      Call call = results.get(0).calls().get(index);
      out.write(
          Words.inert("  " + call.location() + "  " + call.calleeText() + ", in " + call.in())
              + "\n");
      for (Comparison.Result result : results) {
        String targets = String.join(", ", namesOf(result.calls().get(index)));
        out.write(formatted("      %-8s %s\n", result.analysis(), Words.inert(targets)));
      }
    }
  }

  private static void writeRow(
      Writer out, String name, String time, Function<Comparison.Group, String> cell)
      throws IOException {
    String all = cell.apply(Comparison.Group.ALL);
    String methods = cell.apply(Comparison.Group.METHOD);
    out.write(
        formatted(ROW, name, time, all, methods, cell.apply(Comparison.Group.INDIRECT)) + "\n");
  }

  private static String headingOf(Comparison.Group group) {
    return switch (group) {
      case ALL -> "calls";
      case METHOD -> "method calls";
      case INDIRECT -> "indirect calls";
    };
  }

  private static String cellOf(Comparison.Score score) {
    double calls = score.calls();
    return calls == 0
        ? "-       -"
        : formatted("%.1f%% %7.2f", 100.0 * score.singleTargets() / calls, score.targets() / calls);
  }

  /** The user's lambdas and local functions may share names, so theirs come with a line. */
  private static List<String> namesOf(Call call) {
    return call.targets().stream()
        .map(
            target ->
                target.name()
                    + (target.isLibrary() ? "" : ":" + target.location().orElseThrow().line()))
        .toList();
  }

  private static String formatted(String pattern, Object... arguments) {
    return new Formatter(Locale.ROOT).format(pattern, arguments).toString();
  }

  public static void writeJson(Comparison comparison, Writer out) throws IOException {
    try (JsonGenerator json = Json.open(out)) {
      json.writeStartObject();
      json.writeNumberField("schemaVersion", 1);
      json.writeArrayFieldStart("analyses");
      for (Comparison.Result result : comparison.results()) {
        writeResult(json, comparison, result);
      }
      for (Comparison.Unfinished stopped : comparison.unfinished()) {
        json.writeStartObject();
        json.writeStringField("name", stopped.analysis());
        json.writeBooleanField("finished", false);
        json.writeStringField("reason", stopped.reason());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("differences");
      for (int index : comparison.differences()) {
        writeDifference(json, comparison.results(), index);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void writeResult(
      JsonGenerator json, Comparison comparison, Comparison.Result result) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", result.analysis());
    json.writeBooleanField("finished", true);
    json.writeNumberField("milliseconds", result.nanoseconds() / NANOSECONDS_PER_MILLISECOND);
    for (Comparison.Group group : Comparison.Group.values()) {
      Comparison.Score score = comparison.score(result, group);
      json.writeObjectFieldStart(group.name().toLowerCase(Locale.ROOT));
      json.writeNumberField("calls", score.calls());
      json.writeNumberField("singleTarget", score.singleTargets());
      json.writeNumberField("targets", score.targets());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeDifference(
      JsonGenerator json, List<Comparison.Result> results, int index) throws IOException {
    json.writeStartObject();
    Json.writeSpan(json, "span", results.get(0).calls().get(index).location());
    json.writeObjectFieldStart("targets");
    for (Comparison.Result result : results) {
      json.writeArrayFieldStart(result.analysis());
      for (String name : namesOf(result.calls().get(index))) {
        json.writeString(name);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
