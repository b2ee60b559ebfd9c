package io.hmflow.cli.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The report for programs, as {@code docs/reports.md} describes it, with one line for each item. It
 * is often many times the size of the source, so its fixed parts are written as they stand.
 */
final class JsonReport {
  private static final int SCHEMA_VERSION = 1;
  private static final int CHUNK = 1 << 15;

  private final Writer out;
  private final StringBuilder text = new StringBuilder();
  // The report's values are shared objects, and comparing them is slow.
  private final IdentityHashMap<Value, Integer> ids = new IdentityHashMap<>();
  private final Map<String, String> spanOpenings = new HashMap<>();

  private JsonReport(Writer out) {
    this.out = out;
  }

  static void write(Program program, boolean showsExpressions, Writer out) throws IOException {
    new JsonReport(out).write(program, showsExpressions);
  }

  private void write(Program program, boolean showsExpressions) throws IOException {
    List<Call> calls = program.calls();
    List<Expression> expressions = showsExpressions ? program.expressions() : List.of();
    List<Value> mentioned = new ArrayList<>();
    mention(program.functions(), mentioned);
    calls.forEach(call -> mention(call.targets(), mentioned));
    expressions.forEach(expression -> mention(expression.values(), mentioned));

    text.append("{\"schemaVersion\":").append(SCHEMA_VERSION);
    writeList("modules", program.modules(), this::module);
    writeList("labels", numbered(mentioned), this::label);
    writeList("bindings", program.bindings(), this::binding);
    writeList("calls", calls, this::call);
    if (showsExpressions) {
      writeList("expressions", expressions, this::expression);
    }
    if (!program.skippedProblems().isEmpty()) {
      writeList("skippedErrors", program.skippedProblems(), this::problem);
    }
    out.append(text).append("}\n");
  }

  private void mention(List<Value> values, List<Value> mentioned) {
    for (int i = 0; i < values.size(); i++) {
      if (ids.put(values.get(i), 0) == null) {
        mentioned.add(values.get(i));
      }
    }
  }

  /** Gives each value its id, and lists one value for each id. */
  private List<Value> numbered(List<Value> mentioned) {
    Collections.sort(mentioned);
    List<Value> distinct = new ArrayList<>();
    for (Value value : mentioned) {
      if (distinct.isEmpty() || value.compareTo(distinct.get(distinct.size() - 1)) != 0) {
        distinct.add(value);
      }
      ids.put(value, distinct.size() - 1);
    }
    return distinct;
  }

  private <T> void writeList(String field, List<T> items, Consumer<T> fields) throws IOException {
    text.append(",\n\"").append(field).append("\":[");
    for (int i = 0; i < items.size(); i++) {
      text.append(i == 0 ? "\n{" : ",\n{");
      fields.accept(items.get(i));
      text.append('}');
      if (text.length() > CHUNK) {
        out.append(text);
        text.setLength(0);
      }
    }
    text.append(']');
  }

  private void module(SourceModule module) {
    string("\"name\":", module.name());
    string(",\"file\":", module.file());
    text.append(",\"reused\":").append(module.isReused());
  }

  private void label(Value value) {
    text.append("\"id\":").append(idOf(value));
    kind(value.kind());
    string(",\"name\":", value.name());
    optionalSpan(value.location());
    text.append(",\"library\":").append(value.isLibrary());
  }

  private void binding(Binding binding) {
    string("\"name\":", binding.name());
    kind(binding.kind());
    string(",\"type\":", binding.type());
    span(",\"span\":", binding.location());
    text.append(",\"reachable\":").append(binding.isReachable());
  }

  private void call(Call call) {
    span("\"span\":", call.location());
    span(",\"callee\":", call.callee());
    string(",\"in\":", call.in());
    kind(call.kind());
    text.append(",\"reachable\":").append(call.isReachable());
    text.append(call.isImplicit() ? ",\"implicit\":true" : "");
    ids(",\"targets\":[", call.targets());
  }

  private void expression(Expression expression) {
    span("\"span\":", expression.location());
    string(",\"type\":", expression.type());
    ids(",\"values\":[", expression.values());
  }

  private void problem(Problem problem) {
    string("\"code\":", problem.code());
    string(",\"message\":", problem.message());
    optionalSpan(problem.location());
  }

  private void optionalSpan(Optional<Location> place) {
    if (place.isPresent()) {
      span(",\"span\":", place.get());
    } else {
      text.append(",\"span\":null");
    }
  }

  private void span(String key, Location place) {
    text.append(key).append(spanOpenings.computeIfAbsent(place.file(), JsonReport::spanOpening));
    text.append(place.line()).append(",\"col\":").append(place.col());
    text.append(",\"endLine\":").append(place.endLine());
    text.append(",\"endCol\":").append(place.endCol()).append('}');
  }

  private static String spanOpening(String file) {
    return "{\"file\":\""
        + new String(JsonStringEncoder.getInstance().quoteAsString(file))
        + "\",\"line\":";
  }

  private void string(String key, String value) {
    JsonStringEncoder.getInstance().quoteAsString(value, text.append(key).append('"'));
    text.append('"');
  }

  private void kind(Enum<?> kind) {
    text.append(",\"kind\":\"").append(kind.name().toLowerCase(Locale.ROOT)).append('"');
  }

  private void ids(String opening, List<Value> values) {
    text.append(opening);
    for (int i = 0; i < values.size(); i++) {
      text.append(i == 0 ? "" : ",").append(idOf(values.get(i)));
    }
    text.append(']');
  }

  private int idOf(Value value) {
    return Objects.requireNonNull(ids.get(value));
  }
}
