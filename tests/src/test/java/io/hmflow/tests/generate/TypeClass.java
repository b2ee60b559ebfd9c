package io.hmflow.tests.generate;

import java.util.List;
import java.util.Optional;

/**
 * A class of one variable.
 *
 * @param witness a method of type {@code a}, or of type {@code b -> f b}
 * @param methods those that a generated instance defines
 */
record TypeClass(
    String name,
    String variable,
    List<String> superclasses,
    Optional<String> witness,
    List<Method> methods) {

  /** A method, whose scheme has only its own variables and context. */
  record Method(String name, Scheme scheme, boolean hasDefault) {}

  boolean isHigherKinded() {
    return Type.isHigherKinded(variable);
  }

  Type at(Type type) {
    return Type.of(name, type);
  }

  Value valueOf(Method method) {
    Scheme own = method.scheme();
    return new Value(
        method.name(),
        new Scheme(
            Scope.concat(List.of(variable), own.variables()),
            Scope.concat(List.of(at(Type.of(variable))), own.context()),
            own.body()));
  }
}
