package io.hmflow.core;

import java.util.List;

/** The right-hand side of a binding: {@code Λ typeParameters. λ dictionaries. (body :: type)}. */
public record Definition(
    List<TypeVariable> typeParameters,
    List<Evidence.Parameter> dictionaries,
    Type type,
    Expr body) {

  public Type.Forall signature() {
    return new Type.Forall(
        typeParameters, dictionaries.stream().map(Evidence.Parameter::constraint).toList(), type);
  }
}
