package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code forall variables. context => body}. Each constraint is on one bare variable. */
record Scheme(List<String> variables, List<Type> context, Type body) implements Type {
  static Scheme of(Type type) {
    return type instanceof Scheme scheme ? scheme : new Scheme(List.of(), List.of(), type);
  }

  /** The constraints on one variable. */
  List<Type> constraintsOn(String variable) {
    return context.stream().filter(constraint -> constraint.mentions(variable)).toList();
  }

  /** The numbers of arguments after which a value of this type can have type {@code target}. */
  List<Integer> aritiesFor(Type target) {
    return IntStream.rangeClosed(0, body.parameters().size())
        .filter(arity -> body.after(arity).match(target, variables).isPresent())
        .boxed()
        .toList();
  }

  /** The same type, with its variables named as the next ones of a scope. */
  Scheme renamedFor(Scope scope) {
    Map<String, Type> renaming = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String variable : variables) {
      String name = (Type.isHigherKinded(variable) ? "f" : "a") + (scope.size() + names.size());
      names.add(name);
      renaming.put(variable, Type.of(name));
    }
    return new Scheme(names, substitute(context, renaming), body.substitute(renaming));
  }

  @Override
  public String head() {
    return "∀";
  }

  @Override
  public List<Type> arguments() {
    return List.of();
  }

  @Override
  public Scheme substitute(Map<String, Type> replacements) {
    Map<String, Type> free = new HashMap<>(replacements);
    variables.forEach(free::remove);
    return new Scheme(variables, substitute(context, free), body.substitute(free));
  }

  static List<Type> substitute(List<Type> types, Map<String, Type> replacements) {
    return types.stream().map(type -> type.substitute(replacements)).toList();
  }

  @Override
  public Stream<Type> parts() {
    return Stream.concat(Stream.of(this), body.parts());
  }

  /** {@code forall variables. context =>}, or as much of that as there is. */
  String prefix() {
    return (variables.isEmpty() ? "" : "forall " + String.join(" ", variables) + ". ")
        + Text.context(context);
  }

  /** As it stands in a signature. */
  String signature() {
    return prefix() + Text.bare(body.toString());
  }

  @Override
  public String toString() {
    return "(" + signature() + ")";
  }
}
