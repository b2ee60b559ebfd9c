package io.hmflow.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Questions about types, and small ways to build them. */
public final class Types {
  private Types() {}

  /** {@code head} with further arguments. */
  public static Type applyTo(Type head, List<Type> arguments) {
    if (arguments.isEmpty()) {
      return head;
    }
    if (head instanceof Type.Constructed constructed) {
      return new Type.Constructed(
          constructed.name(), Lists.concat(constructed.arguments(), arguments));
    }
    if (head instanceof Type.Variable variable) {
      return new Type.Variable(variable.variable(), Lists.concat(variable.arguments(), arguments));
    }
    throw new IllegalArgumentException("a quantified type takes no arguments: " + head);
  }

  /** The free variables in order of appearance, in a set that the caller may change. */
  public static Set<TypeVariable> freeVariables(Type type) {
    Set<TypeVariable> found = new LinkedHashSet<>();
    collectFree(type, found);
    return found;
  }

  private static void collectFree(Type type, Set<TypeVariable> found) {
    if (type instanceof Type.Constructed constructed) {
      constructed.arguments().forEach(argument -> collectFree(argument, found));
    } else if (type instanceof Type.Variable variable) {
      found.add(variable.variable());
      variable.arguments().forEach(argument -> collectFree(argument, found));
    } else if (type instanceof Type.Forall forall) {
      Set<TypeVariable> inside = freeVariables(forall.body());
      for (Constraint constraint : forall.context()) {
        constraint.arguments().forEach(argument -> collectFree(argument, inside));
      }
      forall.variables().forEach(inside::remove);
      found.addAll(inside);
    }
  }
}
