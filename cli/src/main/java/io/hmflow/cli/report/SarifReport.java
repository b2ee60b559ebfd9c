package io.hmflow.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import io.hmflow.api.Finding;
import io.hmflow.api.Location;
import io.hmflow.api.Problem;
import io.hmflow.api.Rule;
import io.hmflow.api.Step;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes findings as a SARIF 2.1.0 log of one run. */
public final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

  private final JsonGenerator json;
  private final List<Rule> rules;

  private SarifReport(JsonGenerator json, Set<Rule> rules) {
    this.json = json;
    this.rules = List.copyOf(new TreeSet<>(rules));
  }

  /**
   * Writes the log.
   *
   * @param rules those that were applied
   * @param skipped the errors in the modules that the findings leave out
   */
  public static void write(
      Set<Rule> rules, List<Finding> findings, List<Problem> skipped, Writer out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n")));
      new SarifReport(json, rules).log(findings, skipped);
    }
    out.write('\n');
  }

  private void log(List<Finding> findings, List<Problem> skipped) throws IOException {
    json.writeStartObject();
    json.writeStringField("$schema", SCHEMA);
    json.writeStringField("version", "2.1.0");
    startOnlyItem("runs");
    tool();
    invocation(skipped);
    json.writeStringField("columnKind", "unicodeCodePoints");
    json.writeArrayFieldStart("results");
    for (Finding finding : findings) {
      result(finding);
    }
    json.writeEndArray();
    endOnlyItem();
    json.writeEndObject();
  }

  private void tool() throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "hmflow");
    String version = SarifReport.class.getPackage().getImplementationVersion();
    if (version != null) {
      json.writeStringField("version", version);
    }
    json.writeArrayFieldStart("rules");
    for (Rule rule : rules) {
      json.writeStartObject();
      json.writeStringField("id", rule.id());
      text("shortDescription", rule.description());
      json.writeObjectFieldStart("defaultConfiguration");
      json.writeBooleanField("enabled", rule.isDefault());
      json.writeStringField("level", "warning");
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void invocation(List<Problem> skipped) throws IOException {
    startOnlyItem("invocations");
    json.writeBooleanField("executionSuccessful", skipped.isEmpty());
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (Problem problem : skipped) {
      json.writeStartObject();
      json.writeStringField("level", "error");
      text("message", problem.message());
      if (problem.location().isPresent()) {
        locations(problem.location().get());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    endOnlyItem();
  }

  private void result(Finding finding) throws IOException {
    json.writeStartObject();
    json.writeStringField("ruleId", finding.rule().id());
    json.writeNumberField("ruleIndex", rules.indexOf(finding.rule()));
    json.writeStringField("level", "warning");
    text("message", finding.message());
    locations(finding.location());
    if (!finding.path().isEmpty()) {
      codeFlow(finding.path());
    }
    json.writeEndObject();
  }

  private void codeFlow(List<Step> steps) throws IOException {
    startOnlyItem("codeFlows");
    startOnlyItem("threadFlows");
    json.writeArrayFieldStart("locations");
    for (Step step : steps) {
      json.writeStartObject();
      json.writeObjectFieldStart("location");
      physicalLocation(step.location());
      text("message", step.description());
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    endOnlyItem();
    endOnlyItem();
  }

  private void locations(Location place) throws IOException {
    startOnlyItem("locations");
    physicalLocation(place);
    endOnlyItem();
  }

  private void physicalLocation(Location place) throws IOException {
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", FileUris.of(place.file()));
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", place.line());
    json.writeNumberField("startColumn", place.col());
    json.writeNumberField("endLine", place.endLine());
    json.writeNumberField("endColumn", place.endCol());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void text(String field, String text) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", text);
    json.writeEndObject();
  }

  private void startOnlyItem(String array) throws IOException {
    json.writeArrayFieldStart(array);
    json.writeStartObject();
  }

  private void endOnlyItem() throws IOException {
    json.writeEndObject();
    json.writeEndArray();
  }
}
