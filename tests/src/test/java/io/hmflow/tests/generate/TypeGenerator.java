package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Generates Haskell types that have values, and instantiates schemes at such types. */
final class TypeGenerator {
  private static final int ATTEMPTS = 3;

  private final Choices choices;
  private final World world;

  TypeGenerator(Choices choices, World world) {
    this.choices = choices;
    this.world = world;
  }

  Type type(Scope scope, int depth) {
    return choices.branch(() -> depth <= 0 ? atom(scope) : anyType(scope, depth - 1));
  }

  private Type atom(Scope scope) {
    List<Type> variables = scope.variablesOfKind(false);
    return variables.isEmpty() || choices.isPruned() || choices.oneIn(4)
        ? choices.pick(List.of(Type.UNIT, Type.INT, Type.BOOL))
        : choices.pickRecent(variables);
  }

  private Type anyType(Scope scope, int depth) {

    return switch (choices.below(13)) {
      case 0, 1 -> atom(scope);
      case 2, 3, 4 -> choices.pickRecent(Scope.concat(List.of(atom(scope)), scope.familiarTypes()));
      case 5, 6, 7 -> Type.of(Type.ARROW, type(scope, depth), type(scope, depth));
      case 8, 9 -> constructor(scope, depth).applyTo(List.of(type(scope, depth)));
      default -> {
        List<Type> types = world.ownTypes().isEmpty() ? world.types() : world.ownTypes();
        yield filled(choices.pickRecent(types), scope, depth);
      }
    };
  }

  /** A type that lacks one argument. */
  Type constructor(Scope scope, int depth) {
    List<Type> variables = scope.variablesOfKind(true);
    if (!variables.isEmpty() && !choices.oneIn(3)) {
      return choices.pick(variables);
    }
    if (depth < 0 || choices.below(4) == 0) {
      return Type.of(choices.pick(List.of(Type.LIST, "Maybe")));
    }
    List<Type> applied =
        world.types().stream().filter(type -> !type.arguments().isEmpty()).toList();
    return choices.oneIn(20)
        ? Type.of("IORef")
        : filled(choices.pickRecent(applied).withoutLast(), scope, depth);
  }

  /** A type constructor with random types for its variables. */
  Type filled(Type template, Scope scope, int depth) {
    return new Type.Applied(
        template.head(),
        template.arguments().stream().map(each -> ofKind(each.head(), scope, depth)).toList());
  }

  private Type ofKind(String variable, Scope scope, int depth) {
    return Type.isHigherKinded(variable) ? constructor(scope, depth - 1) : type(scope, depth);
  }

  /**
   * The type of a function, with parameters that witness its variables.
   *
   * @param tag sets the variables' names apart from those of any type that may be put under them
   * @param required further parameters
   */
  Scheme scheme(Scope scope, String tag, List<Type> required) {
    List<String> variables = new ArrayList<>();
    for (int count = choices.below(3); count > 0; count--) {
      variables.add((choices.oneIn(4) ? "f" : "a") + tag + (scope.size() + variables.size()));
    }
    Scope inner = scope.under(variables, List.of());
    List<Type> context = new ArrayList<>();
    List<Type> parameters = new ArrayList<>(required);
    for (String variable : variables) {
      Type type = Type.of(variable);
      boolean isConstrained = Type.isHigherKinded(variable) || choices.oneIn(2);
      context.addAll(isConstrained ? constraints(variable) : List.of());
      if (Type.isHigherKinded(variable)) {
        parameters.add(type.applyTo(List.of(type(inner, 1))));
      } else {
        parameters.add(
            isConstrained && choices.oneIn(3) ? Type.of(Type.ARROW, type(inner, 1), type) : type);
      }
    }
    for (int more = choices.below(3); more > 0; more--) {
      parameters.add(tag.isEmpty() && choices.oneIn(6) ? polytype(inner) : type(inner, 2));
    }
    return new Scheme(
        variables, context, Type.function(choices.shuffled(parameters), type(inner, 2)));
  }

  /** The type of a parameter or field, which is likely to be polymorphic. */
  Type polytype(Scope scope) {
    Scheme scheme = scheme(scope, "q", List.of());
    if (scheme.variables().isEmpty()) {
      return scheme.body();
    }
    choices.note(Feature.RANK_N);
    return scheme;
  }

  /** One or two constraints, the first of which witnesses the variable. */
  List<Type> constraints(String variable) {
    List<TypeClass> classes = world.classesOfKind(Type.isHigherKinded(variable));
    TypeClass first =
        choices.pickRecent(classes.stream().filter(each -> each.witness().isPresent()).toList());
    TypeClass second = choices.oneIn(4) ? choices.pick(classes) : first;
    return Stream.of(first, second).distinct().map(each -> each.at(Type.of(variable))).toList();
  }

  /** The scheme's body at types that satisfy its context, if such can be found. */
  Optional<Type> instantiate(Scheme scheme, Map<String, Type> fixed, Scope scope) {
    return choose(scheme, fixed, scope, 1).map(scheme.body()::substitute);
  }

  private Optional<Map<String, Type>> choose(
      Scheme scheme, Map<String, Type> fixed, Scope scope, int depth) {
    Map<String, Type> types = new HashMap<>(fixed);
    for (String variable : scheme.variables()) {
      List<Type> constraints = scheme.constraintsOn(variable);
      types.computeIfAbsent(
          variable,
          unused -> choices.branch(() -> satisfying(variable, constraints, scope, depth)));
    }
    boolean holds = world.entailsAll(scope, Scheme.substitute(scheme.context(), types));
    return holds ? Optional.of(types) : Optional.empty();
  }

  /** Every class has an instance for the unit type or for lists, which are the last resort. */
  private Type satisfying(String variable, List<Type> constraints, Scope scope, int depth) {
    if (constraints.isEmpty()) {
      return ofKind(variable, scope, depth + 1);
    }
    for (int attempt = 0; attempt < ATTEMPTS && depth >= 0; attempt++) {
      Optional<Type> found =
          candidate(constraints.get(0), scope, depth)
              .filter(
                  type ->
                      world.entailsAll(
                          scope, Scheme.substitute(constraints, Map.of(variable, type))));
      if (found.isPresent()) {
        return found.get();
      }
    }
    return Type.isHigherKinded(variable) ? Type.of(Type.LIST) : Type.UNIT;
  }

  private Optional<Type> candidate(Type constraint, Scope scope, int depth) {
    List<Type> variables = scope.variablesOfKind(world.classOf(constraint).isHigherKinded());
    List<Scheme> instances = world.instancesOf(constraint.head());
    if (!variables.isEmpty() && choices.oneIn(2)) {
      return Optional.of(choices.pick(variables));
    }
    if (instances.isEmpty()) {
      return Optional.empty();
    }
    Scheme instance = choices.pick(instances);
    return choose(instance, Map.of(), scope, depth - 1).map(instance.body().last()::substitute);
  }
}
