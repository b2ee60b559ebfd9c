package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is bound around an expression. Each type variable has a witness, so that every type has a
 * value: a variable of that very type, or a constraint whose class has a method that makes one.
 */
record Scope(List<Value> values, List<String> typeVariables, List<Type> givens) {
  static final Scope EMPTY = new Scope(List.of(), List.of(), List.of());

  /** Names end in the size of the scope that they are added to, so none shadows another. */
  int size() {
    return values.size() + typeVariables.size();
  }

  String freshName() {
    return "x" + size();
  }

  Scope with(Value value) {
    return new Scope(concat(values, List.of(value)), typeVariables, givens);
  }

  /** With a variable called {@link #freshName}. */
  Scope binding(Type type) {
    return with(Value.of(freshName(), type));
  }

  Scope under(List<String> variables, List<Type> context) {
    return new Scope(values, concat(typeVariables, variables), concat(givens, context));
  }

  List<Value> valuesOf(Type type) {
    return values.stream().filter(value -> value.scheme().equals(Scheme.of(type))).toList();
  }

  List<Type> variablesOfKind(boolean isHigherKinded) {
    return typeVariables.stream()
        .filter(variable -> Type.isHigherKinded(variable) == isHigherKinded)
        .map(Type::of)
        .toList();
  }

  /** The small types that values here have, take or give. Reusing them makes flows meet. */
  List<Type> familiarTypes() {
    List<Type> types = new ArrayList<>();
    for (Value value : values) {
      if (value.scheme().variables().isEmpty() && !value.type().hasQuantifier()) {
        types.add(value.type());
        types.addAll(value.type().parameters());
        types.add(value.type().after(value.type().parameters().size()));
      }
    }
    types.removeIf(type -> type.size() > 7);
    return types;
  }

  static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
