package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Generates Haskell expressions of a wanted type. A {@code size} bounds the text; below zero only
 * the first constructor of a type is used, so that generation ends.
 */
final class ExpressionGenerator {
  private final Choices choices;
  private final World world;
  private final TypeGenerator types;
  private final MatchGenerator matches;
  private final FunctionGenerator functions;
  private final ActionGenerator actions;

  ExpressionGenerator(Choices choices, World world, TypeGenerator types) {
    this.choices = choices;
    this.world = world;
    this.types = types;
    this.matches = new MatchGenerator(choices, world, this);
    this.functions = new FunctionGenerator(choices, types, this, matches);
    this.actions = new ActionGenerator(choices, world, types, this);
  }

  MatchGenerator matches() {
    return matches;
  }

  FunctionGenerator functions() {
    return functions;
  }

  String expression(Type type, Scope scope, int size) {
    return choices.branch(
        () -> {
          if (type instanceof Scheme scheme) {
            return functions.polymorphicLambda(scheme, scope, size);
          }
          if (size <= 0 || choices.isPruned()) {
            return leaf(type, scope, Math.min(size, 0));
          }
          return compound(type, scope, size).orElseGet(() -> introduce(type, scope, size));
        });
  }

  private String leaf(Type type, Scope scope, int size) {
    List<Value> variables = scope.valuesOf(type);
    return variables.isEmpty() || (size == 0 && choices.oneIn(6))
        ? introduce(type, scope, size)
        : choices.pickRecent(variables).text();
  }

  private Optional<String> compound(Type type, Scope scope, int size) {
    if (type.isFunction() && choices.oneIn(2)) {
      return Optional.empty();
    }
    int half = size / 2;
    return switch (choices.below(20)) {
      case 0, 1, 2 -> use(scope.values(), type, scope, size);
      case 3, 4 -> use(world.globals(), type, scope, size);
      case 5, 6 -> use(Library.FUNCTIONS, type, scope, size);
      case 7, 8, 9, 10 -> eliminate(scope.values(), type, scope, size);
      case 11, 12 -> eliminate(world.globals(), type, scope, size);
      case 13 -> eliminate(List.of(choices.pick(Library.FUNCTIONS)), type, scope, size);
      case 14, 15 -> Optional.of(functions.let(type, scope, size));
      case 16 -> Optional.of(inferredLet(type, scope, size));
      case 17 ->
          Optional.of(
              "(if %s then %s else %s)"
                  .formatted(
                      expression(Type.BOOL, scope, 1),
                      expression(type, scope, half),
                      expression(type, scope, half)));
      case 18 -> actions.block(type, scope, size).or(() -> actions.impure(type, scope, size));
      default -> Optional.empty();
    };
  }

  /** Builds a value by the syntax of its type. */
  private String introduce(Type type, Scope scope, int size) {
    if (type.isFunction()) {
      Scope inner = scope.binding(type.arguments().get(0));
      return "(\\" + scope.freshName() + " -> " + body(type.last(), inner, size - 1) + ")";
    }
    if (type.equals(Type.INT)) {
      return Integer.toString(choices.below(3));
    }
    Optional<String> block =
        size > 1 && (type.head().equals("IO") || choices.oneIn(2))
            ? actions.block(type, scope, size)
            : Optional.empty();
    if (block.isPresent()) {
      return block.get();
    }
    if (type.isVariable()) {
      return witness(type, scope, size);
    }
    return switch (type.head()) {
      case "IO" -> Text.annotated("pure " + expression(type.last(), scope, size - 1), type);
      case "IORef" ->
          "(unsafePerformIO (newIORef " + expression(type.last(), scope, size - 1) + "))";
      default -> construct(type, scope, size);
    };
  }

  /** The body of a function, which often looks at the newest parameter first. */
  String body(Type type, Scope scope, int size) {
    if (size < 0 || type.isFunction() || scope.values().isEmpty() || !choices.oneIn(2)) {
      return expression(type, scope, size);
    }
    Value newest = scope.values().get(scope.values().size() - 1);
    return eliminate(List.of(newest), type, scope, size)
        .orElseGet(() -> expression(type, scope, size));
  }

  private String witness(Type type, Scope scope, int size) {
    List<String> methods =
        scope.givens().stream()
            .filter(given -> given.last().head().equals(type.head()))
            .flatMap(given -> world.classOf(given).witness().stream())
            .toList();
    if (methods.isEmpty()) {
      return choices.pickRecent(scope.valuesOf(type)).text();
    }
    List<String> arguments =
        type.arguments().stream().map(each -> expression(each, scope, size - 1)).toList();
    return Text.annotated(Text.apply(choices.pick(methods), arguments), type);
  }

  private String construct(Type type, Scope scope, int size) {
    if (type.head().equals(Type.LIST) && size >= 0 && choices.below(3) != 0) {
      return "["
          + String.join(", ", arguments(List.of(type.last(), type.last()), scope, size))
          + "]";
    }
    List<Value> constructors = world.constructorsOf(type);
    Value first = constructors.get(0);
    List<String> names = world.fieldNamesOf(type);
    if (!names.isEmpty() && size > 0 && choices.oneIn(2)) {
      choices.note(Feature.RECORD_UPDATE);
      int field = choices.below(names.size());
      Type fieldType = matches.fieldsOf(first, type).body().parameters().get(field);
      List<String> both = arguments(List.of(type, fieldType), scope, size);
      return "(" + both.get(0) + " { " + names.get(field) + " = " + both.get(1) + " })";
    }
    return call(size < 0 ? first : choices.pick(constructors), type, scope, size)
        .or(() -> call(first, type, scope, size))
        .orElseThrow();
  }

  /** A call of one of these values that gives the wanted type. */
  private Optional<String> use(List<Value> values, Type type, Scope scope, int size) {
    List<Value> fitting = values.stream().filter(value -> value.canGive(type)).toList();
    return fitting.isEmpty() ? Optional.empty() : call(choices.pick(fitting), type, scope, size);
  }

  private Optional<String> call(Value value, Type type, Scope scope, int size) {
    Scheme scheme = value.scheme();
    int arity = choices.pick(scheme.aritiesFor(type));
    Map<String, Type> fixed =
        value.type().after(arity).match(type, scheme.variables()).orElseThrow();
    return types
        .instantiate(scheme, fixed, scope)
        .map(instance -> application(value, instance, arity, scope, size));
  }

  /** A call of one of these values, whose result the rest of the expression takes apart. */
  private Optional<String> eliminate(List<Value> values, Type type, Scope scope, int size) {
    if (values.isEmpty()) {
      return Optional.empty();
    }
    return saturate(choices.pickRecent(values), scope, size / 2)
        .map(result -> matches.match(result, type, scope, size <= 1 ? -1 : size * 2 / 3));
  }

  /** The value at some instance of its type, applied to all its parameters. */
  Optional<Value> saturate(Value value, Scope scope, int size) {
    int arity = value.type().parameters().size();
    return types
        .instantiate(value.scheme(), Map.of(), scope)
        .map(type -> Value.of(application(value, type, arity, scope, size), type.after(arity)));
  }

  /** An overloaded head is annotated, since the types of its arguments may not decide its own. */
  private String application(Value value, Type instance, int arity, Scope scope, int size) {
    boolean isOverloaded =
        !value.scheme().context().isEmpty() || Library.NARROWED.contains(value.text());
    return Text.apply(
        isOverloaded ? Text.annotated(value.text(), instance) : value.text(),
        arguments(instance.parameters().subList(0, arity), scope, size));
  }

  private List<String> arguments(List<Type> parameters, Scope scope, int size) {
    List<String> arguments = new ArrayList<>();
    for (Type parameter : parameters) {
      arguments.add(expression(parameter, scope, size > 0 ? (size - 1) / parameters.size() : -1));
    }
    return arguments;
  }

  /** A local binding without a signature: a value, or another name for a polymorphic function. */
  private String inferredLet(Type type, Scope scope, int size) {
    String name = scope.freshName();
    List<Value> overloaded =
        Stream.concat(world.globals().stream(), scope.values().stream())
            .filter(value -> !value.scheme().context().isEmpty())
            .filter(value -> value.type().isFunction() && !value.type().hasQuantifier())
            .toList();
    if (overloaded.isEmpty() || choices.oneIn(2)) {
      Type bound = types.type(scope, 2);
      return Text.let(
          List.of(name + " = " + expression(bound, scope, size / 2)),
          body(type, scope.binding(bound), size / 2));
    }
    choices.note(Feature.OVERLOADED_LET);
    Value original = choices.pick(overloaded);
    return Text.let(
        List.of(name + " y = " + original.text() + " y"),
        body(type, scope.with(new Value(name, original.scheme())), size - 1));
  }
}
