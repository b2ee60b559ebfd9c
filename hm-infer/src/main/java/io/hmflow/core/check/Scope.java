package io.hmflow.core.check;

import io.hmflow.core.Evidence;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Variable;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;

/** What is in scope at a place in Core. */
record Scope(
    HashSet<TypeVariable> typeVariables,
    HashSet<Evidence.Parameter> dictionaries,
    HashMap<Variable, Type> locals,
    HashMap<Variable, Type.Forall> letBound) {
  static final Scope EMPTY =
      new Scope(HashSet.empty(), HashSet.empty(), HashMap.empty(), HashMap.empty());

  Scope with(TypeVariable variable) {
    return new Scope(typeVariables.add(variable), dictionaries, locals, letBound);
  }

  Scope with(Evidence.Parameter dictionary) {
    return new Scope(typeVariables, dictionaries.add(dictionary), locals, letBound);
  }

  Scope withLocal(Variable variable, Type type) {
    return new Scope(typeVariables, dictionaries, locals.put(variable, type), letBound);
  }

  Scope withLetBound(Variable variable, Type.Forall signature) {
    return new Scope(typeVariables, dictionaries, locals, letBound.put(variable, signature));
  }
}
