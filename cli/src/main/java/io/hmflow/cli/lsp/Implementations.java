package io.hmflow.cli.lsp;

import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Value;
import java.util.List;
import java.util.Optional;

/** Go to implementation: the code that what is under the cursor can stand for. */
final class Implementations {
  private Implementations() {}

  static List<org.eclipse.lsp4j.Location> at(Cursor cursor) {
    return cursor.subject().map(subject -> codeOf(subject, cursor)).orElse(List.of()).stream()
        .flatMap(location -> cursor.places().firstWord(location).stream())
        .distinct()
        .toList();
  }

  static boolean hasCode(Value value) {
    return value.kind() == Value.Kind.FUNCTION;
  }

  /** On a call's head, the call's targets. Elsewhere, the functions among the values. */
  static List<Value> functionsOf(Expression expression, Cursor cursor) {
    Optional<Call> call = cursor.call();
    if (call.isPresent() && call.get().callee().equals(expression.location())) {
      return call.get().targets();
    }
    List<Value> functions = expression.values().stream().filter(Implementations::hasCode).toList();
    return functions.isEmpty()
            && call.isPresent()
            && call.get().location().equals(expression.location())
        ? call.get().targets()
        : functions;
  }

  private static List<Location> codeOf(Cursor.Subject subject, Cursor cursor) {
    if (subject instanceof Cursor.Use use) {
      return locationsOf(functionsOf(use.expression(), cursor));
    }
    if (subject instanceof Cursor.Field field) {
      return locationsOf(Fields.functionsIn(field, cursor.snapshot()));
    }
    if (subject instanceof Cursor.Method method) {
      return method.instances().stream().map(Binding::location).toList();
    }
    return List.of(((Cursor.Definition) subject).binding().location());
  }

  private static List<Location> locationsOf(List<Value> values) {
    return values.stream().flatMap(value -> value.location().stream()).toList();
  }
}
