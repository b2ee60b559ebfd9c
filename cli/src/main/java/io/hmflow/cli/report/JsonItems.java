package io.hmflow.cli.report;

import static io.hmflow.cli.report.JsonOutput.fixed;

import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Problem;
import io.hmflow.api.SourceModule;
import io.hmflow.api.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes the items of a JSON report. There are very many, so their fixed parts are encoded once.
 */
final class JsonItems {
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
  private static final Map<Value.Kind, byte[]> VALUE_KINDS = kinds(Value.Kind.class);
  private static final Map<Binding.Kind, byte[]> BINDING_KINDS = kinds(Binding.Kind.class);
  private static final Map<Call.Kind, byte[]> CALL_KINDS = kinds(Call.Kind.class);

  private final JsonOutput out;

  private @Nullable String lastFile;
  private byte[] spanOpening = {};

  JsonItems(JsonOutput out) {
    this.out = out;
  }

  void module(SourceModule module) {
    out.append(NAME).string(module.name()).append(fixed(",\"file\":")).string(module.file());
    flag(fixed(",\"reused\":"), module.isReused());
  }

  void label(Value value, int id) {
    out.append(ID).number(id).append(Objects.requireNonNull(VALUE_KINDS.get(value.kind())));
    out.append(',').append(NAME).string(value.name());
    optionalSpan(value.location());
    flag(LIBRARY, value.isLibrary());
  }

  void binding(Binding binding) {
    out.append(NAME)
        .string(binding.name())
        .append(Objects.requireNonNull(BINDING_KINDS.get(binding.kind())));
    out.append(TYPE).string(binding.type()).append(',');
    span(SPAN, binding.location());
    flag(REACHABLE, binding.isReachable());
  }

  void call(Call call, List<Integer> targets) {
    span(SPAN, call.location());
    span(CALLEE, call.callee());
    out.append(IN).string(call.in()).append(Objects.requireNonNull(CALL_KINDS.get(call.kind())));
    flag(REACHABLE, call.isReachable());
    if (call.isImplicit()) {
      out.append(IMPLICIT);
    }
    ids(TARGETS, targets);
  }

  void expression(Expression expression, List<Integer> values) {
    span(SPAN, expression.location());
    out.append(TYPE).string(expression.type());
    ids(VALUES, values);
  }

  void problem(Problem problem) {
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

  private void ids(byte[] opening, List<Integer> ids) {
    out.append(opening);
    for (int i = 0; i < ids.size(); i++) {
      (i == 0 ? out : out.append(',')).number(ids.get(i));
    }
    out.append(']');
  }

  private static <K extends Enum<K>> Map<K, byte[]> kinds(Class<K> sort) {
    Map<K, byte[]> fields = new EnumMap<>(sort);
    for (K kind : sort.getEnumConstants()) {
      fields.put(kind, fixed(",\"kind\":\"" + kind.name().toLowerCase(Locale.ROOT) + '"'));
    }
    return fields;
  }
}
