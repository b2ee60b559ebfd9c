package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Generates functions with signatures: polymorphic, overloaded and recursive ones. */
final class FunctionGenerator {
  private final Choices choices;
  private final TypeGenerator types;
  private final ExpressionGenerator expressions;
  private final MatchGenerator matches;

  /** Declarations that belong together, and how code after them uses what they bind. */
  record Group(List<String> declarations, List<Value> values) {}

  /** The parameters of an equation, the scope that follows them, and the type of what is left. */
  private record Head(List<String> patterns, Scope scope, Type result) {
    String text() {
      return patterns.stream().map(pattern -> " " + pattern).collect(Collectors.joining());
    }
  }

  FunctionGenerator(
      Choices choices,
      TypeGenerator types,
      ExpressionGenerator expressions,
      MatchGenerator matches) {
    this.choices = choices;
    this.types = types;
    this.expressions = expressions;
    this.matches = matches;
  }

  String let(Type type, Scope scope, int size) {
    Group group = group("local" + scope.size(), scope, size / 2);
    Scope inner = scope;
    for (Value value : group.values()) {
      inner = inner.with(value);
      if (!value.scheme().context().isEmpty()) {
        choices.note(Feature.OVERLOADED_LET);
      }
    }
    return Text.let(group.declarations(), expressions.body(type, inner, size / 2));
  }

  /** One function, or some that call each other. */
  Group group(String name, Scope scope, int size) {
    if (size > 3 && choices.oneIn(3)) {
      return recursive(choices.oneIn(2) ? List.of(name, name + "'") : List.of(name), scope, size);
    }
    Scheme scheme = types.scheme(scope, "", List.of());
    List<String> declarations = new ArrayList<>(List.of(name + " :: " + scheme.signature()));
    declarations.addAll(equations(name, head(scheme, scope, false), size));
    return new Group(declarations, List.of(new Value(name, scheme)));
  }

  /** The equations of a method. They name the scheme's variables by signatures on patterns. */
  List<String> method(String name, Scheme scheme, Scope scope, int size) {
    return equations(name, head(scheme.renamedFor(scope), scope, true), size);
  }

  String polymorphicLambda(Scheme scheme, Scope scope, int size) {
    Head head = head(scheme.renamedFor(scope), scope, true);
    return "(\\"
        + head.text()
        + " -> "
        + expressions.body(head.result(), head.scope(), size - 1)
        + ")";
  }

  private List<String> equations(String name, Head head, int size) {
    List<String> equations = new ArrayList<>();
    if (size > 3 && !head.patterns().isEmpty() && choices.oneIn(3)) {
      MatchGenerator.Pattern left = new MatchGenerator.Pattern(name + head.text(), head.scope());
      choices.optionally(() -> equations.add(matches.guarded(left, "=", head.result(), size / 3)));
    }
    equations.add(name + head.text() + " = " + expressions.body(head.result(), head.scope(), size));
    return equations;
  }

  /**
   * Each function takes a counter first, and calls the group with a smaller one. The signatures let
   * those calls be at any types.
   */
  private Group recursive(List<String> names, Scope scope, int size) {
    if (names.size() > 1) {
      choices.note(Feature.MUTUAL_RECURSION);
    }
    List<Scheme> schemes = names.stream().map(name -> types.scheme(scope, "", List.of())).toList();
    String counter = "n" + scope.size();
    List<String> declarations = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Scheme scheme = schemes.get(i);
      Head head = head(scheme, scope, false);
      int next = (i + 1) % names.size();
      Value again = new Value("(" + names.get(next) + " (" + counter + " - 1))", schemes.get(next));
      Scope recursing = head.scope().with(again);
      String step =
          expressions
              .saturate(again, head.scope(), size / 3)
              .map(result -> matches.match(result, head.result(), recursing, size / 2))
              .orElseGet(() -> expressions.expression(head.result(), recursing, size / 2));
      String base = expressions.body(head.result(), head.scope(), size / 4);
      declarations.add(name + " :: " + scheme.prefix() + "Int -> " + scheme.body());
      declarations.add(name + " 0" + head.text() + " = " + base);
      declarations.add(name + " " + counter + head.text() + " = " + step);
      values.add(new Value("(" + name + " 2)", scheme));
    }
    return new Group(declarations, values);
  }

  /** Binds the parameters that witness a variable or are polymorphic, and perhaps further ones. */
  private Head head(Scheme scheme, Scope outer, boolean isAnnotated) {
    Scope scope = outer.under(scheme.variables(), scheme.context());
    List<String> unwitnessed = new ArrayList<>(scheme.variables());
    List<String> patterns = new ArrayList<>();
    Type rest = scheme.body();
    while (rest.isFunction()
        && (!unwitnessed.isEmpty() || rest.hasQuantifier() || !choices.oneIn(4))) {
      Type parameter = rest.arguments().get(0);
      boolean namesVariable = isAnnotated && unwitnessed.stream().anyMatch(parameter::mentions);
      patterns.add(
          namesVariable ? Text.annotated(scope.freshName(), parameter) : scope.freshName());
      unwitnessed.removeIf(
          variable ->
              scheme.constraintsOn(variable).isEmpty()
                  ? parameter.equals(Type.of(variable))
                  : parameter.mentions(variable));
      scope = scope.binding(parameter);
      rest = rest.last();
    }
    return new Head(patterns, scope, rest);
  }
}
