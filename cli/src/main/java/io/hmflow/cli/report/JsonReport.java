package io.hmflow.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Problem;
import io.hmflow.api.Program;
import io.hmflow.api.SourceModule;
import io.hmflow.api.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The report for programs, as {@code docs/reports.md} describes it. */
final class JsonReport {
  private static final int SCHEMA_VERSION = 1;

  private final JsonGenerator json;
  private final Map<Value, Integer> ids = new TreeMap<>();

  /** Writes the fields of one item. */
  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  static void write(Program program, boolean showsExpressions, Writer out) throws IOException {
    try (JsonGenerator json = Json.open(out)) {
      new JsonReport(json).write(program, showsExpressions);
    }
  }

  private void write(Program program, boolean showsExpressions) throws IOException {
    List<Call> calls = program.calls();
    List<Expression> expressions = showsExpressions ? program.expressions() : List.of();
    Set<Value> mentioned = new TreeSet<>(program.functions());
    calls.forEach(call -> mentioned.addAll(call.targets()));
    expressions.forEach(expression -> mentioned.addAll(expression.values()));
    mentioned.forEach(value -> ids.put(value, ids.size()));

    json.writeStartObject();
    json.writeNumberField("schemaVersion", SCHEMA_VERSION);
    writeList("modules", program.modules(), this::writeModule);
    writeList("labels", mentioned, this::writeLabel);
    writeList("bindings", program.bindings(), this::writeBinding);
    writeList("calls", calls, this::writeCall);
    if (showsExpressions) {
      writeList("expressions", expressions, this::writeExpression);
    }
    if (!program.skippedProblems().isEmpty()) {
      writeList("skippedErrors", program.skippedProblems(), this::writeProblem);
    }
    json.writeEndObject();
  }

  private <T> void writeList(String field, Collection<T> items, Fields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeModule(SourceModule module) throws IOException {
    json.writeStringField("name", module.name());
    json.writeStringField("file", module.file());
    json.writeBooleanField("reused", module.isReused());
  }

  private void writeLabel(Value value) throws IOException {
    json.writeNumberField("id", idOf(value));
    writeKind(value.kind());
    json.writeStringField("name", value.name());
    writeOptionalSpan(value.location());
    json.writeBooleanField("library", value.isLibrary());
  }

  private void writeBinding(Binding binding) throws IOException {
    json.writeStringField("name", binding.name());
    writeKind(binding.kind());
    json.writeStringField("type", binding.type());
    Json.writeSpan(json, "span", binding.location());
    json.writeBooleanField("reachable", binding.isReachable());
  }

  private void writeCall(Call call) throws IOException {
    Json.writeSpan(json, "span", call.location());
    Json.writeSpan(json, "callee", call.callee());
    json.writeStringField("in", call.in());
    writeKind(call.kind());
    json.writeBooleanField("reachable", call.isReachable());
    if (call.isImplicit()) {
      json.writeBooleanField("implicit", true);
    }
    writeIds("targets", call.targets());
  }

  private void writeExpression(Expression expression) throws IOException {
    Json.writeSpan(json, "span", expression.location());
    json.writeStringField("type", expression.type());
    writeIds("values", expression.values());
  }

  private void writeProblem(Problem problem) throws IOException {
    json.writeStringField("code", problem.code());
    json.writeStringField("message", problem.message());
    writeOptionalSpan(problem.location());
  }

  private void writeOptionalSpan(Optional<Location> place) throws IOException {
    if (place.isPresent()) {
      Json.writeSpan(json, "span", place.get());
    } else {
      json.writeNullField("span");
    }
  }

  private void writeKind(Enum<?> kind) throws IOException {
    json.writeStringField("kind", kind.name().toLowerCase(Locale.ROOT));
  }

  private void writeIds(String field, List<Value> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (Value value : values) {
      json.writeNumber(idOf(value));
    }
    json.writeEndArray();
  }

  private int idOf(Value value) {
    return Objects.requireNonNull(ids.get(value));
  }
}
