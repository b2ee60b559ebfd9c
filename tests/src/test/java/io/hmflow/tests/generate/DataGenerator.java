package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates {@code data} and {@code newtype} declarations. */
final class DataGenerator {
  // With four fields of two arrows each, these have more functions than a type has slots.
  private static final int WIDE_CONSTRUCTORS = 13;
  private static final int WIDE_FIELDS = 4;
  private static final List<List<String>> PARAMETERS =
      List.of(List.of(), List.of("a0"), List.of("a0", "a1"), List.of("f0", "a1"));

  private final Choices choices;
  private final World world;
  private final TypeGenerator types;

  DataGenerator(Choices choices, World world, TypeGenerator types) {
    this.choices = choices;
    this.world = world;
    this.types = types;
  }

  /** Declares one type, or two that mention each other. */
  void declare(String name) {
    switch (choices.below(8)) {
      case 0, 1 -> product(head(name));
      case 2 -> container(name);
      case 3 -> {
        choices.note(Feature.MUTUALLY_RECURSIVE_TYPES);
        sums(List.of(head(name), head(name + "'")), false);
      }
      default -> sums(List.of(head(name)), choices.oneIn(5));
    }
  }

  void declareException(String name) {
    Type type = Type.of(name);
    Type payload = types.type(Scope.EMPTY, 2);
    world.exceptions().add(Value.of(name, Type.of(Type.ARROW, payload, type)));
    world
        .declarations()
        .add(
            """
            data %1$s = %1$s %2$s
            instance Show %1$s where { show _ = "%1$s" }
            instance Exception %1$s"""
                .formatted(name, payload));
  }

  private Type head(String name) {
    List<String> parameters = choices.pick(PARAMETERS);
    if (parameters.contains("f0")) {
      choices.note(Feature.HIGHER_KINDED_TYPE);
    }
    return new Type.Applied(name, parameters.stream().map(Type::of).toList());
  }

  /** A record or a newtype. It may hold a list of itself. */
  private void product(Type type) {
    List<Type> fields = fields(1 + choices.below(3), scopeOf(type));
    world.addType(type);
    if (choices.oneIn(2)) {
      fields.set(0, Type.of(Type.LIST, recursiveField(List.of(type), type)));
    }
    List<String> names = new ArrayList<>();
    List<String> declared = new ArrayList<>();
    for (Type field : fields) {
      String name = "field" + type.head() + "_" + names.size();
      names.add(name);
      declared.add(name + " :: " + field);
      Scheme selector = new Scheme(variablesOf(type), List.of(), Type.of(Type.ARROW, type, field));
      world.selectors().add(new Value(name, selector));
    }
    world.addRecord(type, names);
    String constructor = constructorName(type, 0);
    addConstructor(constructor, type, List.of(), List.of(), fields);
    String keyword = fields.size() == 1 ? "newtype " : "data ";
    world
        .declarations()
        .add(keyword + left(type) + constructor + " { " + String.join(", ", declared) + " }");
  }

  /** A type whose folds and traversals are derived. */
  private void container(String name) {
    choices.note(Feature.DERIVED_TRAVERSAL);
    Type element = Type.of("a0");
    Type type = Type.of(name, element);
    List<Type> shapes =
        List.of(
            element,
            type,
            Type.of(Type.LIST, type),
            Type.of(name, Type.of("Maybe", element)),
            Type.of(Type.PAIR, types.type(Scope.EMPTY, 1), element));
    world.addType(type);
    List<String> alternatives = new ArrayList<>(List.of(alternative(type, List.of(element))));
    alternatives.add(alternative(type, List.of(choices.pick(shapes), choices.pick(shapes))));
    world.instances().add(Scheme.of(Type.of("Traversable", type.withoutLast())));
    world
        .declarations()
        .add(
            "data "
                + left(type)
                + String.join(" | ", alternatives)
                + " deriving (Functor, Foldable, Traversable)");
  }

  private void sums(List<Type> group, boolean isWide) {
    List<List<Type>> firstFields =
        group.stream().map(type -> fields(choices.below(3), scopeOf(type))).toList();
    group.forEach(world::addType);
    List<String> declarations = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Type type = group.get(i);
      List<String> alternatives = new ArrayList<>(List.of(alternative(type, firstFields.get(i))));
      for (int more = isWide ? WIDE_CONSTRUCTORS : 1 + choices.below(2); more > 0; more--) {
        String name = constructorName(type, more);
        choices.optionally(
            () -> alternatives.add(isWide ? wide(name, type) : further(name, group, type)));
      }
      declarations.add("data " + left(type) + String.join("\n  | ", alternatives));
    }
    world.declarations().add(String.join("\n", declarations));
  }

  private String wide(String name, Type type) {
    choices.note(Feature.WIDE_TYPE);
    Scope scope = scopeOf(type);
    List<Type> fields = new ArrayList<>();
    while (fields.size() < WIDE_FIELDS) {
      Type inner = Type.of(Type.ARROW, types.type(scope, 0), types.type(scope, 0));
      Type other = types.type(scope, 0);
      fields.add(
          choices.oneIn(2) ? Type.of(Type.ARROW, inner, other) : Type.of(Type.ARROW, other, inner));
    }
    return alternative(name, type, List.of(), List.of(), fields);
  }

  private String further(String name, List<Type> group, Type type) {
    Scope scope = scopeOf(type);
    List<Type> fields = fields(1 + choices.below(2), scope);
    if (!choices.oneIn(3)) {
      fields.add(recursiveField(group, type));
    }
    if (choices.oneIn(5)) {
      fields.add(types.polytype(scope));
    }
    if (!choices.oneIn(4)) {
      return alternative(name, type, List.of(), List.of(), fields);
    }
    choices.note(Feature.EXISTENTIAL);
    Type hidden = Type.of("ae");
    Scope inner = scope.under(List.of("ae"), List.of());
    List<Type> packed =
        List.of(hidden, Type.of(Type.ARROW, hidden, types.type(inner, 2)), fields.get(0));
    List<Type> context = choices.oneIn(3) ? List.of() : types.constraints("ae");
    return alternative(name, type, List.of("ae"), context, packed);
  }

  /** A member of the group: at the same or other arguments, and on either side of an arrow. */
  private Type recursiveField(List<Type> group, Type owner) {
    Scope scope = scopeOf(owner);
    Type member = choices.pick(group);
    Type occurrence =
        member.equals(owner) && !choices.oneIn(3) ? owner : types.filled(member, scope, 1);
    return switch (choices.below(6)) {
      case 1 -> Type.of(Type.ARROW, types.type(scope, 1), occurrence);
      case 2 -> Type.of(Type.ARROW, occurrence, types.type(scope, 1));
      case 3 -> types.constructor(scope, 0).applyTo(List.of(occurrence));
      default -> occurrence;
    };
  }

  private List<Type> fields(int count, Scope scope) {
    return new ArrayList<>(Stream.generate(() -> types.type(scope, 2)).limit(count).toList());
  }

  private String alternative(Type type, List<Type> fields) {
    return alternative(
        constructorName(type, world.constructorsOf(type).size()),
        type,
        List.of(),
        List.of(),
        fields);
  }

  private String alternative(
      String name, Type type, List<String> existentials, List<Type> context, List<Type> fields) {
    addConstructor(name, type, existentials, context, fields);
    StringBuilder text = new StringBuilder(new Scheme(existentials, context, type).prefix() + name);
    fields.forEach(field -> text.append(choices.oneIn(10) ? " !" : " ").append(field));
    return text.toString();
  }

  private void addConstructor(
      String name, Type type, List<String> existentials, List<Type> context, List<Type> fields) {
    List<String> variables = Scope.concat(variablesOf(type), existentials);
    world.addConstructor(
        new Value(name, new Scheme(variables, context, Type.function(fields, type))));
  }

  private static String constructorName(Type type, int number) {
    return type.head() + "_" + number;
  }

  private static String left(Type type) {
    return variablesOf(type).stream()
        .map(variable -> Text.binder(variable) + " ")
        .collect(Collectors.joining("", type.head() + " ", "= "));
  }

  private static List<String> variablesOf(Type type) {
    return type.arguments().stream().map(Type::head).toList();
  }

  private static Scope scopeOf(Type type) {
    return Scope.EMPTY.under(variablesOf(type), List.of());
  }
}
