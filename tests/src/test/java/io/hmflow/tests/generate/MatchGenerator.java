package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates patterns and {@code case} expressions, some of which can fail. */
final class MatchGenerator {
  private static final int MOST_CASES = 3;

  private final Choices choices;
  private final World world;
  private final ExpressionGenerator expressions;

  /** A pattern, and the scope that follows it. */
  record Pattern(String text, Scope scope) {}

  MatchGenerator(Choices choices, World world, ExpressionGenerator expressions) {
    this.choices = choices;
    this.world = world;
    this.expressions = expressions;
  }

  /** Evaluates the scrutinee, and goes on to an expression of the wanted type. */
  String match(Value scrutinee, Type type, Scope scope, int size) {
    Type matched = scrutinee.type();
    List<Value> constructors = choices.shuffled(world.constructorsOf(matched));
    boolean isPartial = choices.oneIn(8);
    boolean hasFields = constructors.stream().anyMatch(each -> each.type().isFunction());
    int most = Math.min(constructors.size() - (isPartial ? 1 : 0), MOST_CASES);
    int count = size >= 0 && hasFields ? most : 0;
    int share = size < 0 ? size : size / Math.max(1, count);
    List<String> alternatives = new ArrayList<>();
    if (size > 0 && choices.oneIn(4)) {
      choices.optionally(
          () -> alternatives.add(guarded(refutable(matched, scope, 2), "->", type, share / 2)));
    }
    for (Value constructor : constructors.subList(0, count)) {
      choices.optionally(
          () -> {
            Pattern pattern = constructor(constructor, matched, scope, choices.below(2));
            alternatives.add(
                pattern.text() + " -> " + expressions.body(type, pattern.scope(), share));
          });
    }
    if (isPartial && !alternatives.isEmpty()) {
      choices.note(Feature.PARTIAL_MATCH);
    } else {
      String rest = expressions.expression(type, scope.binding(matched), count == 0 ? share : -1);
      alternatives.add("!" + scope.freshName() + " -> " + rest);
    }
    return Text.caseOf(scrutinee.text(), alternatives);
  }

  /** A pattern with a guard, which may fall through, and a result. */
  String guarded(Pattern pattern, String separator, Type type, int size) {
    choices.note(Feature.GUARD);
    Scope scope = pattern.scope();
    List<Value> variables =
        scope.values().stream()
            .filter(value -> !world.constructorsOf(value.type()).isEmpty())
            .filter(value -> value.scheme().variables().isEmpty())
            .toList();
    String guard;
    if (variables.isEmpty() || choices.oneIn(2)) {
      guard = expressions.expression(Type.BOOL, scope, 1);
    } else {
      Value tested = choices.pickRecent(variables);
      Pattern inner = refutable(tested.type(), scope, 1);
      guard = inner.text() + " <- " + tested.text();
      scope = inner.scope();
    }
    return "%s | %s %s %s"
        .formatted(pattern.text(), guard, separator, expressions.expression(type, scope, size));
  }

  /** A pattern that looks at the value, if its type has any such pattern. */
  Pattern refutable(Type type, Scope scope, int depth) {
    if (type.equals(Type.INT)) {
      return new Pattern(Integer.toString(choices.below(3)), scope);
    }
    if (type.isFunction() && !type.hasQuantifier()) {
      String argument = expressions.expression(type.arguments().get(0), scope, 0);
      Pattern result = nested(type.last(), scope, depth - 1);
      return new Pattern("(($ " + argument + ") -> " + result.text() + ")", result.scope());
    }
    List<Value> constructors = world.constructorsOf(type);
    return constructors.isEmpty()
        ? variable(type, scope)
        : constructor(choices.pick(constructors), type, scope, depth - 1);
  }

  private Pattern nested(Type type, Scope scope, int depth) {
    if (depth <= 0 || type instanceof Scheme) {
      return variable(type, scope);
    }
    return switch (choices.below(6)) {
      case 1 -> refutable(type, scope, depth);
      case 2 -> {
        Pattern inner = refutable(type, scope.binding(type), depth);
        yield new Pattern(scope.freshName() + "@" + inner.text(), inner.scope());
      }
      case 3 -> new Pattern("!" + scope.freshName(), scope.binding(type));
      case 4 -> lazy(type, scope);
      default -> variable(type, scope);
    };
  }

  private Pattern lazy(Type type, Scope scope) {
    List<Value> constructors = world.constructorsOf(type);
    if (constructors.size() != 1 || constructors.get(0).type().hasQuantifier()) {
      return variable(type, scope);
    }
    Pattern inner = constructor(constructors.get(0), type, scope, 0);
    return new Pattern("(~" + inner.text() + ")", inner.scope());
  }

  private static Pattern variable(Type type, Scope scope) {
    return new Pattern(scope.freshName(), scope.binding(type));
  }

  /** An existential variable is the type of the first field, whose pattern names it. */
  Pattern constructor(Value constructor, Type type, Scope outer, int depth) {
    Scheme fields = fieldsOf(constructor, type).renamedFor(outer);
    Scope scope = outer.under(fields.variables(), fields.context());
    List<String> patterns = new ArrayList<>();
    for (Type field : fields.body().parameters()) {
      boolean namesExistential = patterns.isEmpty() && !fields.variables().isEmpty();
      Pattern pattern = nested(field, scope, namesExistential ? 0 : depth);
      patterns.add(namesExistential ? Text.annotated(pattern.text(), field) : pattern.text());
      scope = pattern.scope();
    }
    List<String> names = world.fieldNamesOf(type);
    if (names.isEmpty() || choices.oneIn(2)) {
      return new Pattern(Text.apply(constructor.text(), patterns), scope);
    }
    String named =
        IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + " = " + patterns.get(i))
            .collect(Collectors.joining(", "));
    return new Pattern("(" + constructor.text() + " { " + named + " })", scope);
  }

  /** The constructor's type where it builds {@code type}, quantified over its existentials. */
  Scheme fieldsOf(Value constructor, Type type) {
    Scheme scheme = constructor.scheme();
    Type result = scheme.body().after(scheme.body().parameters().size());
    Map<String, Type> arguments = result.match(type, scheme.variables()).orElseThrow();
    List<String> existentials =
        scheme.variables().stream().filter(variable -> !arguments.containsKey(variable)).toList();
    return new Scheme(existentials, scheme.context(), scheme.body()).substitute(arguments);
  }
}
