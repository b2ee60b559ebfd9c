package io.hmflow.cli.report;

import static io.hmflow.cli.report.JsonOutput.fixed;

import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Problem;
import io.hmflow.api.Program;
import io.hmflow.api.SourceModule;
import io.hmflow.api.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The report for programs, as {@code docs/reports.md} describes it, with one line for each item. It
 * is often many times the size of the source, so its fixed parts are encoded once.
 */
final class JsonReport {
  private static final int SCHEMA_VERSION = 1;

  private static final byte[] FIRST_ITEM = fixed("\n{");
  private static final byte[] NEXT_ITEM = fixed(",\n{");
  private static final byte[] ID = fixed("\"id\":");
  private static final byte[] NAME = fixed("\"name\":");
  private static final byte[] SPAN = fixed("\"span\":");
  private static final byte[] COL = fixed(",\"col\":");
  private static final byte[] END_LINE = fixed(",\"endLine\":");
  private static final byte[] END_COL = fixed(",\"endCol\":");
  private static final byte[] CALLEE = fixed(",\"callee\":");
  private static final byte[] IN = fixed(",\"in\":");
  private static final byte[] TYPE = fixed(",\"type\":");
  private static final byte[] LIBRARY = fixed(",\"library\":");
  private static final byte[] REACHABLE = fixed(",\"reachable\":");
  private static final byte[] IMPLICIT = fixed(",\"implicit\":true");
  private static final byte[] TARGETS = fixed(",\"targets\":[");
  private static final byte[] VALUES = fixed(",\"values\":[");
  private static final byte[] TRUE = fixed("true");
  private static final byte[] FALSE = fixed("false");
  private static final byte[] NULL = fixed("null");
  private static final byte[][] VALUE_KINDS = kinds(Value.Kind.values());
  private static final byte[][] BINDING_KINDS = kinds(Binding.Kind.values());
  private static final byte[][] CALL_KINDS = kinds(Call.Kind.values());

  private final JsonOutput out;
  private final ValueIds ids = new ValueIds();
  private @Nullable String lastFile;
  private byte[] spanOpening = {};

  private JsonReport(OutputStream out) {
    this.out = new JsonOutput(out);
  }

  static void write(Program program, boolean showsExpressions, OutputStream out)
      throws IOException {
    new JsonReport(out).write(program, showsExpressions);
  }

  private void write(Program program, boolean showsExpressions) throws IOException {
    List<Call> calls = program.calls();
    List<Expression> expressions = showsExpressions ? program.expressions() : List.of();
    ids.include(program.functions());
    calls.forEach(call -> ids.mention(call.targets()));
    expressions.forEach(expression -> ids.mention(expression.values()));
    List<Value> labels = ids.assign();

    out.append(fixed("{\"schemaVersion\":")).number(SCHEMA_VERSION);
    writeList("modules", program.modules(), (module, index) -> module(module));
    writeList("labels", labels, this::label);
    writeList("bindings", program.bindings(), (binding, index) -> binding(binding));
    writeList("calls", calls, (call, index) -> call(call));
    if (showsExpressions) {
      writeList("expressions", expressions, (expression, index) -> expression(expression));
    }
    if (!program.skippedProblems().isEmpty()) {
      writeList("skippedErrors", program.skippedProblems(), (problem, index) -> problem(problem));
    }
    out.append('}').append('\n').flush();
  }

  private <T> void writeList(String field, List<T> items, ObjIntConsumer<T> fields)
      throws IOException {
    out.append(fixed(",\n\"" + field + "\":["));
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? FIRST_ITEM : NEXT_ITEM);
      fields.accept(items.get(i), i);
      out.append('}').flushIfFull();
    }
    out.append(']');
  }

  private void module(SourceModule module) {
    out.append(NAME).string(module.name()).append(fixed(",\"file\":")).string(module.file());
    flag(fixed(",\"reused\":"), module.isReused());
  }

  private void label(Value value, int id) {
    out.append(ID).number(id).append(VALUE_KINDS[value.kind().ordinal()]);
    out.append(',').append(NAME).string(value.name());
    optionalSpan(value.location());
    flag(LIBRARY, value.isLibrary());
  }

  private void binding(Binding binding) {
    out.append(NAME).string(binding.name()).append(BINDING_KINDS[binding.kind().ordinal()]);
    out.append(TYPE).string(binding.type()).append(',');
    span(SPAN, binding.location());
    flag(REACHABLE, binding.isReachable());
  }

  private void call(Call call) {
    span(SPAN, call.location());
    span(CALLEE, call.callee());
    out.append(IN).string(call.in()).append(CALL_KINDS[call.kind().ordinal()]);
    flag(REACHABLE, call.isReachable());
    if (call.isImplicit()) {
      out.append(IMPLICIT);
    }
    nextIds(TARGETS, call.targets().size());
  }

  private void expression(Expression expression) {
    span(SPAN, expression.location());
    out.append(TYPE).string(expression.type());
    nextIds(VALUES, expression.values().size());
  }

  private void problem(Problem problem) {
    out.append(fixed("\"code\":")).string(problem.code());
    out.append(fixed(",\"message\":")).string(problem.message());
    optionalSpan(problem.location());
  }

  private void optionalSpan(Optional<Location> place) {
    out.append(',');
    if (place.isPresent()) {
      span(SPAN, place.get());
    } else {
      out.append(SPAN).append(NULL);
    }
  }

  private void span(byte[] key, Location place) {
    if (!place.file().equals(lastFile)) {
      lastFile = place.file();
      spanOpening = fixed("{\"file\":" + JsonOutput.quoted(lastFile) + ",\"line\":");
    }
    out.append(key).append(spanOpening).number(place.line()).append(COL).number(place.col());
    out.append(END_LINE).number(place.endLine()).append(END_COL).number(place.endCol()).append('}');
  }

  private void flag(byte[] key, boolean value) {
    out.append(key).append(value ? TRUE : FALSE);
  }

  private void nextIds(byte[] opening, int count) {
    out.append(opening);
    for (int i = 0; i < count; i++) {
      (i == 0 ? out : out.append(',')).number(ids.ofNextMention());
    }
    out.append(']');
  }

  private static byte[][] kinds(Enum<?>[] kinds) {
    byte[][] fields = new byte[kinds.length][];
    Arrays.setAll(
        fields, i -> fixed(",\"kind\":\"" + kinds[i].name().toLowerCase(Locale.ROOT) + '"'));
    return fields;
  }
}
