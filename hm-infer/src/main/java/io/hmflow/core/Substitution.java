package io.hmflow.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Replaces type variables all at once, renaming binders that would capture. */
public record Substitution(Map<TypeVariable, Type> replacements) {

  public static Substitution of(List<TypeVariable> variables, List<Type> types) {
    if (variables.size() != types.size()) {
      throw new IllegalArgumentException("cannot replace " + variables + " by " + types);
    }
    Map<TypeVariable, Type> replacements = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      replacements.put(variables.get(i), types.get(i));
    }
    return new Substitution(replacements);
  }

  public Type apply(Type type) {
    if (replacements.isEmpty()) {
      return type;
    }
    if (type instanceof Type.Constructed constructed) {
      return constructed.arguments().isEmpty()
          ? type
          : new Type.Constructed(constructed.name(), applyAll(constructed.arguments()));
    }
    if (type instanceof Type.Variable variable) {
      Type head = replacements.get(variable.variable());
      List<Type> arguments = applyAll(variable.arguments());
      return head == null
          ? new Type.Variable(variable.variable(), arguments)
          : Types.applyTo(head, arguments);
    }
    return underBinders((Type.Forall) type);
  }

  public Constraint apply(Constraint constraint) {
    return new Constraint(constraint.className(), applyAll(constraint.arguments()));
  }

  public List<Type> applyAll(List<Type> types) {
    return Lists.map(types, this::apply);
  }

  private Type underBinders(Type.Forall forall) {
    Set<TypeVariable> taken = Types.freeVariables(forall);
    replacements.values().forEach(type -> taken.addAll(Types.freeVariables(type)));
    int nextId = Math.max(highestId(taken), highestId(forall.variables())) + 1;
    Map<TypeVariable, Type> inner = new HashMap<>(replacements);
    List<TypeVariable> binders = new ArrayList<>();
    for (TypeVariable binder : forall.variables()) {
      TypeVariable renamed =
          taken.contains(binder)
              ? new TypeVariable(nextId++, binder.name(), binder.kind())
              : binder;
      binders.add(renamed);
      inner.put(binder, Type.of(renamed));
    }
    Substitution inside = new Substitution(inner);
    return new Type.Forall(
        List.copyOf(binders),
        Lists.map(forall.context(), inside::apply),
        inside.apply(forall.body()));
  }

  private static int highestId(Collection<TypeVariable> variables) {
    int highest = 0;
    for (TypeVariable variable : variables) {
      highest = Math.max(highest, variable.id());
    }
    return highest;
  }
}
