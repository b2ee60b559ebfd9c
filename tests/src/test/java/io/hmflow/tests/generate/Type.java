package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A type or a class constraint; its text is Haskell. A variable starts with a lower-case letter:
 * with {@code f} if it takes one argument, and otherwise it takes none.
 */
sealed interface Type permits Type.Applied, Scheme {
  String ARROW = "(->)";
  String PAIR = "(,)";
  String LIST = "[]";
  Type INT = of("Int");
  Type BOOL = of("Bool");
  Type UNIT = of("()");

  String head();

  List<Type> arguments();

  Type substitute(Map<String, Type> replacements);

  /** The number of its parts. */
  default int size() {
    int size = 1;
    for (Type argument : arguments()) {
      size += argument.size();
    }
    return size;
  }

  /** This type and all those within it. */
  Stream<Type> parts();

  static Type of(String head, Type... arguments) {
    return new Applied(head, List.of(arguments));
  }

  static Type function(List<Type> parameters, Type result) {
    return parameters.isEmpty()
        ? result
        : of(ARROW, parameters.get(0), function(parameters.subList(1, parameters.size()), result));
  }

  static boolean isHigherKinded(String variable) {
    return variable.startsWith("f");
  }

  default boolean isVariable() {
    return Character.isLowerCase(head().charAt(0));
  }

  default boolean isFunction() {
    return head().equals(ARROW) && arguments().size() == 2;
  }

  default boolean mentions(String name) {
    return parts().anyMatch(part -> part.head().equals(name));
  }

  default boolean hasQuantifier() {
    for (Type argument : arguments()) {
      if (argument.hasQuantifier()) {
        return true;
      }
    }
    return this instanceof Scheme;
  }

  default Type last() {
    return arguments().get(arguments().size() - 1);
  }

  default Type withoutLast() {
    return new Applied(head(), arguments().subList(0, arguments().size() - 1));
  }

  default Type applyTo(List<Type> more) {
    return new Applied(head(), Stream.concat(arguments().stream(), more.stream()).toList());
  }

  /** The parameters of all the arrows on the right spine. */
  default List<Type> parameters() {
    List<Type> parameters = new ArrayList<>();
    for (Type rest = this; rest.isFunction(); rest = rest.last()) {
      parameters.add(rest.arguments().get(0));
    }
    return parameters;
  }

  default Type after(int arguments) {
    return arguments == 0 ? this : last().after(arguments - 1);
  }

  /** What the variables must be for this type to equal {@code target}. */
  default Optional<Map<String, Type>> match(Type target, List<String> variables) {
    Map<String, Type> found = new HashMap<>();
    return matches(this, target, variables, found) ? Optional.of(found) : Optional.empty();
  }

  private static boolean matches(
      Type pattern, Type target, List<String> variables, Map<String, Type> found) {
    if (!pattern.arguments().isEmpty()) {
      return !target.arguments().isEmpty()
          && matches(pattern.withoutLast(), target.withoutLast(), variables, found)
          && matches(pattern.last(), target.last(), variables, found);
    }
    return variables.contains(pattern.head())
        ? found.computeIfAbsent(pattern.head(), unused -> target).equals(target)
        : pattern.equals(target);
  }

  /** A constructor, class or variable with some or all of its arguments. */
  record Applied(String head, List<Type> arguments) implements Type {
    @Override
    public Type substitute(Map<String, Type> replacements) {
      return replacements
          .getOrDefault(head, of(head))
          .applyTo(arguments.stream().map(each -> each.substitute(replacements)).toList());
    }

    @Override
    public Stream<Type> parts() {
      return Stream.concat(Stream.of(this), arguments.stream().flatMap(Type::parts));
    }

    @Override
    public String toString() {
      return Text.apply(head, arguments.stream().map(Type::toString).toList());
    }
  }
}
