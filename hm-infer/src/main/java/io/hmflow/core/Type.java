package io.hmflow.core;

import java.util.List;

/** A type with synonyms expanded. Either kind of head may lack some of its arguments. */
public sealed interface Type {

  /** A type constructor with its arguments; the function arrow is one of them. */
  record Constructed(Name name, List<Type> arguments) implements Type {}

  /** A type variable with its arguments, as in {@code m a}. */
  record Variable(TypeVariable variable, List<Type> arguments) implements Type {}

  /** {@code forall variables. context => body}. It never instantiates a type variable. */
  record Forall(List<TypeVariable> variables, List<Constraint> context, Type body)
      implements Type {}

  static Type of(Name name, Type... arguments) {
    return new Constructed(name, List.of(arguments));
  }

  static Type of(TypeVariable variable) {
    return new Variable(variable, List.of());
  }

  static Type function(Type parameter, Type result) {
    return of(Builtins.FUNCTION, parameter, result);
  }
}
