package io.hmflow.core;

import java.util.List;

/** A class, as a record of superclass dictionaries and methods. */
public record TypeClass(
    Name name, List<TypeVariable> parameters, List<Constraint> superclasses, List<Method> methods) {

  /**
   * A method. Its signature quantifies over the method's own variables and context only; either may
   * be empty.
   */
  public record Method(Name name, Type.Forall signature) {}
}
