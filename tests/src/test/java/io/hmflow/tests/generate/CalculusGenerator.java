package io.hmflow.tests.generate;

import io.hmflow.syntax.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Generates programs of the core calculus. */
final class CalculusGenerator {
  private final Choices choices;

  private CalculusGenerator(Choices choices) {
    this.choices = choices;
  }

  static GeneratedProgram program(Choices choices) {
    String text = new CalculusGenerator(choices).definitions(2 + choices.below(2), Scope.EMPTY);
    return new GeneratedProgram(List.of(SourceFile.of("main.lam", text + "\n")), Set.of());
  }

  /** Some definitions, and a tuple of uses of each. A run evaluates the whole tuple. */
  private String definitions(int count, Scope scope) {
    if (count == 0) {
      String result = "0";
      for (Value value : Scope.concat(scope.values(), scope.values())) {
        String rest = result;
        result =
            choices.branch(
                () -> choices.isPruned() ? rest : "(" + probe(value, scope) + ",\n " + rest + ")");
      }
      return result;
    }
    return let(scope, 10, inner -> "\n" + definitions(count - 1, inner));
  }

  /** Calls every function within a value. */
  private String probe(Value value, Scope scope) {
    Type type = instantiate(value.scheme(), Map.of(), scope);
    if (type.isFunction()) {
      return probe(Value.of(call(value.text(), type, 1, scope, 2), type.last()), scope);
    }
    if (!type.head().equals(Type.PAIR)) {
      return value.text();
    }
    return unpair(
        value.text(),
        type,
        scope,
        inner -> {
          List<Value> both = inner.values().subList(scope.values().size(), inner.values().size());
          return "(" + probe(both.get(0), inner) + ", " + probe(both.get(1), inner) + ")";
        });
  }

  private String expression(Type type, Scope scope, int size) {
    return choices.branch(
        () -> size <= 0 || choices.isPruned() ? leaf(type, scope) : compound(type, scope, size));
  }

  private String leaf(Type type, Scope scope) {
    List<Value> variables = scope.valuesOf(type);
    return variables.isEmpty() || (!type.isVariable() && choices.oneIn(5))
        ? introduce(type, scope, 0)
        : choices.pickRecent(variables).text();
  }

  private String compound(Type type, Scope scope, int size) {
    int half = size / 2;
    return switch (choices.below(12)) {
      case 0, 1 -> introduce(type, scope, size);
      case 2 -> let(scope, half, inner -> expression(type, inner, half));
      case 3 ->
          "(if %s then %s else %s)"
              .formatted(
                  expression(Type.BOOL, scope, 1),
                  expression(type, scope, half),
                  expression(type, scope, half));
      case 4 -> {
        Type function = Type.of(Type.ARROW, type(scope, 2), type);
        yield call(expression(function, scope, half), function, 1, scope, half);
      }
      case 5, 6, 7 -> eliminate(type, scope, size);
      default -> use(type, scope, size);
    };
  }

  private String introduce(Type type, Scope scope, int size) {
    if (type.isVariable()) {
      return leaf(type, scope);
    }
    if (type.isFunction()) {
      // A recursive use that is not guarded by a counter may never end.
      return size > 0 && choices.oneIn(12)
          ? "(fix " + scope.freshName() + ". " + lambda(type, 1, scope.binding(type), size) + ")"
          : lambda(type, 1, scope, size);
    }
    if (type.head().equals(Type.PAIR)) {
      return Text.apply(
          Type.PAIR,
          type.arguments().stream().map(part -> expression(part, scope, size / 2)).toList());
    }
    boolean isNumber = type.equals(Type.INT);
    if (size > 0) {
      String operator =
          choices.pick(isNumber ? List.of("(+)", "(-)", "(*)") : List.of("(<)", "(==)"));
      return Text.apply(
          operator,
          List.of(expression(Type.INT, scope, size / 2), expression(Type.INT, scope, size / 2)));
    }
    return choices.pick(isNumber ? List.of("0", "1", "2") : List.of("True", "False"));
  }

  private String lambda(Type type, int arity, Scope scope, int size) {
    return abstraction(type, arity, scope, inner -> expression(type.after(arity), inner, size - 1));
  }

  private static String abstraction(
      Type type, int arity, Scope scope, Function<Scope, String> body) {
    if (arity == 0) {
      return body.apply(scope);
    }
    Scope inner = scope.binding(type.arguments().get(0));
    return "(\\"
        + scope.freshName()
        + ". "
        + abstraction(type.last(), arity - 1, inner, body)
        + ")";
  }

  /** Binds a value, a polymorphic function or a recursive one. */
  private String let(Scope scope, int size, Function<Scope, String> body) {
    List<String> variables =
        IntStream.range(0, choices.below(3)).mapToObj(i -> "a" + (scope.size() + i)).toList();
    Scope inner = scope.under(variables, List.of());
    List<Type> parameters = new ArrayList<>(variables.stream().map(Type::of).toList());
    for (int more = choices.below(3); more > 0; more--) {
      parameters.add(type(inner, 2));
    }
    Type type = Type.function(choices.shuffled(parameters), type(inner, 2));
    String name = scope.freshName();
    boolean isRecursive = choices.oneIn(3);
    String definition =
        isRecursive
            ? countdown(type, parameters.size(), inner, size)
            : lambda(type, parameters.size(), inner, size);
    Value bound =
        new Value(isRecursive ? "(" + name + " 2)" : name, new Scheme(variables, List.of(), type));
    return "(let " + name + " = " + definition + " in " + body.apply(scope.with(bound)) + ")";
  }

  /** A function that takes a counter first, and calls itself only with a smaller one. */
  private String countdown(Type type, int arity, Scope scope, int size) {
    String self = "self" + scope.size();
    String counter = scope.freshName();
    Value again = Value.of("(" + self + " (" + counter + " - 1))", type);
    Type result = type.after(arity);
    Function<Scope, String> body =
        inner ->
            "(if %s < 1 then %s else %s)"
                .formatted(
                    counter,
                    expression(result, inner, size / 4),
                    bind(
                        call(again.text(), type, arity, inner, size / 3),
                        result,
                        inner.with(again),
                        rest -> expression(result, rest, size / 2)));
    return "(fix %s. \\%s. %s)"
        .formatted(self, counter, abstraction(type, arity, scope.binding(Type.INT), body));
  }

  /** A call that gives the wanted type. */
  private String use(Type type, Scope scope, int size) {
    List<Value> fitting = scope.values().stream().filter(value -> value.canGive(type)).toList();
    if (fitting.isEmpty()) {
      return introduce(type, scope, size);
    }
    Value value = choices.pickRecent(fitting);
    Scheme scheme = value.scheme();
    int arity = choices.pick(scheme.aritiesFor(type));
    Map<String, Type> fixed =
        value.type().after(arity).match(type, scheme.variables()).orElseThrow();
    return call(value.text(), instantiate(scheme, fixed, scope), arity, scope, size - 1);
  }

  /** A call that gives whatever it gives, bound for the rest to use. */
  private String eliminate(Type type, Scope scope, int size) {
    if (scope.values().isEmpty()) {
      return introduce(type, scope, size);
    }
    Value value = choices.pickRecent(scope.values());
    Type instance = instantiate(value.scheme(), Map.of(), scope);
    int arity = instance.parameters().size() - choices.below(2);
    int given = Math.max(0, arity);
    return bind(
        call(value.text(), instance, given, scope, size / 2),
        instance.after(given),
        scope,
        inner -> expression(type, inner, size / 2));
  }

  private String bind(String value, Type type, Scope scope, Function<Scope, String> body) {
    if (type.head().equals(Type.PAIR)) {
      return unpair(value, type, scope, body);
    }
    String rest = body.apply(scope.binding(type));
    return choices.oneIn(2)
        ? "((\\" + scope.freshName() + ". " + rest + ") " + value + ")"
        : "(let " + scope.freshName() + " = " + value + " in " + rest + ")";
  }

  private static String unpair(String pair, Type type, Scope scope, Function<Scope, String> body) {
    Scope first = scope.binding(type.arguments().get(0));
    return "(let (%s, %s) = %s in %s)"
        .formatted(
            scope.freshName(), first.freshName(), pair, body.apply(first.binding(type.last())));
  }

  private String call(String head, Type type, int arity, Scope scope, int size) {
    List<String> arguments = new ArrayList<>();
    for (Type parameter : type.parameters().subList(0, arity)) {
      arguments.add(expression(parameter, scope, size / arity));
    }
    return Text.apply(head, arguments);
  }

  private Type instantiate(Scheme scheme, Map<String, Type> fixed, Scope scope) {
    Map<String, Type> types = new HashMap<>(fixed);
    scheme
        .variables()
        .forEach(variable -> types.computeIfAbsent(variable, unused -> type(scope, 2)));
    return scheme.body().substitute(types);
  }

  private Type type(Scope scope, int depth) {
    return choices.branch(
        () -> {
          List<Type> atoms =
              Scope.concat(List.of(Type.INT, Type.BOOL), scope.variablesOfKind(false));
          return switch (choices.below(depth == 0 ? 2 : 7)) {
            case 0 -> choices.pickRecent(atoms);
            case 1, 2 -> choices.pickRecent(Scope.concat(atoms, scope.familiarTypes()));
            case 3 -> Type.of(Type.PAIR, type(scope, depth - 1), type(scope, depth - 1));
            default -> Type.of(Type.ARROW, type(scope, depth - 1), type(scope, depth - 1));
          };
        });
  }
}
