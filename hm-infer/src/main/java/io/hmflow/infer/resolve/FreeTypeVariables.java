package io.hmflow.infer.resolve;

import io.hmflow.core.Lists;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the type variables that a written type binds implicitly. */
public final class FreeTypeVariables {
  private final LocalScope scope;
  private final Set<String> found = new LinkedHashSet<>();

  private FreeTypeVariables(LocalScope scope) {
    this.scope = scope;
  }

  /** A new parameter for each variable that is not in scope, in order of appearance. */
  public static List<TypeParameter> of(List<TypeSyntax> types, LocalScope scope) {
    FreeTypeVariables variables = new FreeTypeVariables(scope);
    types.forEach(type -> variables.collect(type, List.of()));
    return Lists.map(variables.found, name -> new TypeParameter(name, Optional.empty()));
  }

  private void collect(TypeSyntax type, List<String> bound) {
    if (type instanceof TypeSyntax.Variable variable) {
      add(variable.name(), bound);
    } else if (type instanceof TypeSyntax.Forall forall) {
      collect(
          forall.body(),
          Lists.concat(bound, Lists.map(forall.binders(), binder -> binder.name().text())));
    } else {
      partsOf(type).forEach(part -> collect(part, bound));
    }
    if (type instanceof TypeSyntax.OperatorChain chain) {
      Lists.filter(chain.operators(), TypeResolver::isVariable).forEach(name -> add(name, bound));
    }
  }

  private void add(Identifier name, List<String> bound) {
    if (!bound.contains(name.text()) && scope.typeVariable(name.text()) == null) {
      found.add(name.text());
    }
  }

  private static List<TypeSyntax> partsOf(TypeSyntax type) {
    if (type instanceof TypeSyntax.Application application) {
      return Lists.concat(List.of(application.function()), application.arguments());
    } else if (type instanceof TypeSyntax.Arrow arrow) {
      return List.of(arrow.parameter(), arrow.result());
    } else if (type instanceof TypeSyntax.ListOf list) {
      return List.of(list.element());
    } else if (type instanceof TypeSyntax.Tuple tuple) {
      return tuple.components();
    } else if (type instanceof TypeSyntax.OperatorChain chain) {
      return chain.operands();
    } else if (type instanceof TypeSyntax.Parenthesized parenthesized) {
      return List.of(parenthesized.inner());
    } else if (type instanceof TypeSyntax.Qualified qualified) {
      return Lists.concat(qualified.context(), List.of(qualified.body()));
    }
    return type instanceof TypeSyntax.Kinded kinded ? List.of(kinded.type()) : List.of();
  }
}
