package io.hmflow.core.check;

import static io.hmflow.core.check.IllTyped.require;

import io.hmflow.core.Constraint;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Evidence;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Substitution;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.core.TypePrinter;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Types;
import io.hmflow.core.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules for types, evidence and binders, within one top-level binding or instance. */
final class Rules {
  private final DeclarationTable declarations;
  private final Set<Integer> variableIds = new HashSet<>();
  private final Set<Integer> dictionaryIds = new HashSet<>();

  Rules(DeclarationTable declarations) {
    this.declarations = declarations;
  }

  DeclarationTable declarations() {
    return declarations;
  }

  Variable unique(Variable variable) {
    require(variableIds.add(variable.id()), () -> "the id of " + variable + " is bound twice");
    return variable;
  }

  /** The scope under these binders. */
  Scope quantify(List<TypeVariable> variables, List<Evidence.Parameter> dictionaries, Scope outer) {
    Scope scope = outer;
    for (TypeVariable variable : variables) {
      require(!scope.typeVariables().contains(variable), () -> variable + " shadows itself");
      scope = scope.with(variable);
    }
    for (Evidence.Parameter dictionary : dictionaries) {
      require(
          dictionaryIds.add(dictionary.id()), () -> "the id of " + dictionary + " is bound twice");
      inScope(asType(dictionary.constraint()), scope);
      scope = scope.with(dictionary);
    }
    return scope;
  }

  static Type inScope(Type type, Scope scope) {
    for (TypeVariable variable : Types.freeVariables(type)) {
      require(scope.typeVariables().contains(variable), () -> variable + " is not in scope");
    }
    return type;
  }

  Substitution substitution(List<TypeVariable> variables, List<Type> arguments, Scope scope) {
    require(
        variables.size() == arguments.size(),
        () -> "wrong number of type arguments for " + variables);
    for (Type argument : arguments) {
      require(
          !isQuantifiedInside(inScope(argument, scope)), () -> "a type argument has a quantifier");
    }
    return Substitution.of(variables, arguments);
  }

  private static boolean isQuantifiedInside(Type type) {
    return type instanceof Type.Forall || Lists.any(argumentsOf(type), Rules::isQuantifiedInside);
  }

  Type instantiate(Type.Forall scheme, List<Type> arguments, List<Evidence> evidence, Scope scope) {
    Substitution substitution = substitution(scheme.variables(), arguments, scope);
    proves(evidence, Lists.map(scheme.context(), substitution::apply), scope);
    return substitution.apply(scheme.body());
  }

  void proves(List<? extends Evidence> evidence, List<Constraint> needed, Scope scope) {
    require(evidence.size() == needed.size(), () -> "wrong number of dictionaries for " + needed);
    for (int i = 0; i < needed.size(); i++) {
      same(asType(needed.get(i)), asType(constraintOf(evidence.get(i), scope)));
    }
  }

  Constraint constraintOf(Evidence evidence, Scope scope) {
    if (evidence instanceof Evidence.Parameter parameter) {
      require(scope.dictionaries().contains(parameter), () -> parameter + " is not in scope");
      return parameter.constraint();
    }
    if (evidence instanceof Evidence.FromInstance use) {
      Instance instance = declarations.instance(use.instance());
      Substitution substitution =
          substitution(instance.typeParameters(), use.typeArguments(), scope);
      proves(
          use.arguments(),
          Lists.map(instance.dictionaries(), each -> substitution.apply(each.constraint())),
          scope);
      return substitution.apply(instance.head());
    }
    Evidence.Superclass superclass = (Evidence.Superclass) evidence;
    TypeClass subclass = declarations.typeClass(superclass.subclass());
    return classAt(subclass, superclass.dictionary(), scope)
        .apply(subclass.superclasses().get(superclass.index()));
  }

  /** The class's parameters, as the dictionary has them. */
  Substitution classAt(TypeClass typeClass, Evidence dictionary, Scope scope) {
    Constraint constraint = constraintOf(dictionary, scope);
    require(
        constraint.className().equals(typeClass.name()),
        () -> constraint + " is not of class " + typeClass.name());
    return Substitution.of(typeClass.parameters(), constraint.arguments());
  }

  static void same(Type expected, Type found) {
    require(
        equal(expected, found, List.of(), List.of()),
        () -> {
          TypePrinter printer = new TypePrinter();
          return "expected "
              + printer.showExplicitly(expected)
              + ", but found "
              + printer.showExplicitly(found);
        });
  }

  /** Equality up to the names of bound variables, which are listed from the outside in. */
  private static boolean equal(
      Type left, Type right, List<TypeVariable> lefts, List<TypeVariable> rights) {
    if (left instanceof Type.Forall first && right instanceof Type.Forall second) {
      return first.variables().size() == second.variables().size()
          && allEqual(
              partsOf(first),
              partsOf(second),
              Lists.concat(lefts, first.variables()),
              Lists.concat(rights, second.variables()));
    }
    boolean sameHead;
    if (left instanceof Type.Variable first && right instanceof Type.Variable second) {
      int binder = lefts.lastIndexOf(first.variable());
      sameHead =
          binder == rights.lastIndexOf(second.variable())
              && (binder >= 0 || first.variable().equals(second.variable()));
    } else {
      sameHead =
          left instanceof Type.Constructed first
              && right instanceof Type.Constructed second
              && first.name().equals(second.name());
    }
    return sameHead && allEqual(argumentsOf(left), argumentsOf(right), lefts, rights);
  }

  private static boolean allEqual(
      List<Type> left, List<Type> right, List<TypeVariable> lefts, List<TypeVariable> rights) {
    boolean equal = left.size() == right.size();
    for (int i = 0; equal && i < left.size(); i++) {
      equal = equal(left.get(i), right.get(i), lefts, rights);
    }
    return equal;
  }

  private static List<Type> partsOf(Type.Forall forall) {
    return Lists.concat(Lists.map(forall.context(), Rules::asType), List.of(forall.body()));
  }

  private static List<Type> argumentsOf(Type type) {
    if (type instanceof Type.Constructed constructed) {
      return constructed.arguments();
    }
    return type instanceof Type.Variable variable ? variable.arguments() : List.of();
  }

  /** The arguments of a type that must be this constructor with this many. */
  static List<Type> expect(Name constructor, int arity, Type type) {
    require(
        type instanceof Type.Constructed found
            && found.name().equals(constructor)
            && found.arguments().size() == arity,
        () -> "expected a " + constructor + ", but found " + TypePrinter.print(type));
    return argumentsOf(type);
  }

  private static Type asType(Constraint constraint) {
    return new Type.Constructed(constraint.className(), constraint.arguments());
  }
}
