package io.hmflow.syntax.haskell;

import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeBinder;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The head of a declaration, {@code context => Name arguments}, which was parsed as a type. */
record Head(List<TypeSyntax> context, Identifier name, List<TypeSyntax> arguments) {

  static Head of(TypeSyntax type) {
    if (type instanceof TypeSyntax.Qualified qualified) {
      return applied(qualified.context(), qualified.body(), List.of());
    }
    return applied(List.of(), type, List.of());
  }

  /** The arguments of a head that declares its name: variables, perhaps with kinds. */
  List<TypeBinder> parameters() {
    List<TypeBinder> parameters = new ArrayList<>();
    for (TypeSyntax argument : arguments) {
      TypeSyntax bare = TypeBuilder.withoutParentheses(argument);
      Optional<TypeSyntax> kind = Optional.empty();
      if (bare instanceof TypeSyntax.Kinded kinded) {
        bare = kinded.type();
        kind = Optional.of(kinded.kind());
      }
      if (!(bare instanceof TypeSyntax.Variable variable)) {
        throw new SyntaxException(
            argument.span(), "a parameter of '" + name + "' must be a type variable");
      }
      parameters.add(new TypeBinder(argument.span(), variable.name(), kind));
    }
    return List.copyOf(parameters);
  }

  private static Head applied(
      List<TypeSyntax> context, TypeSyntax function, List<TypeSyntax> arguments) {
    TypeSyntax bare = TypeBuilder.withoutParentheses(function);
    if (bare instanceof TypeSyntax.Application application) {
      return applied(
          context, application.function(), concatenate(application.arguments(), arguments));
    }
    if (bare instanceof TypeSyntax.OperatorChain chain && chain.operators().size() == 1) {
      return new Head(context, chain.operators().get(0), concatenate(chain.operands(), arguments));
    }
    if (bare instanceof TypeSyntax.Constructor constructor) {
      return new Head(context, constructor.name(), arguments);
    }
    throw new SyntaxException(
        bare.span(), "expected the name of a type or class, which starts with a capital letter");
  }

  private static List<TypeSyntax> concatenate(List<TypeSyntax> first, List<TypeSyntax> second) {
    List<TypeSyntax> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
