package io.hmflow.infer.resolve;

import io.hmflow.core.Builtins;
import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.fixity.OperatorChain;
import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.support.Spelling;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeBinder;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.List;
import java.util.Optional;

/** Resolves types, constraints and kinds. */
public final class TypeResolver {
  /** A signature with all its variables bound, and the scope of what it describes. */
  public record Signature(TypeTerm type, LocalScope bodyScope) {}

  private final Resolver resolver;
  private final boolean allowsWildcards;

  TypeResolver(Resolver resolver) {
    this(resolver, false);
  }

  private TypeResolver(Resolver resolver, boolean allowsWildcards) {
    this.resolver = resolver;
    this.allowsWildcards = allowsWildcards;
  }

  /** Without a {@code forall} of its own, a signature binds the variables that are not in scope. */
  public Signature signature(TypeSyntax syntax, LocalScope scope) {
    if (syntax instanceof TypeSyntax.Forall) {
      TypeTerm type = resolve(syntax, scope);
      return new Signature(type, scopedBy(type.quantified(), scope));
    }
    List<TypeParameter> implicit = FreeTypeVariables.of(List.of(syntax), scope);
    return new Signature(quantified(syntax.span(), implicit, syntax, scope), scope);
  }

  /**
   * The scope of a body under these binders, which it sees only with {@code ScopedTypeVariables}.
   */
  public LocalScope scopedBy(List<TypeParameter> parameters, LocalScope scope) {
    return resolver.has(Extension.SCOPED_TYPE_VARIABLES) ? scope.withTypes(parameters) : scope;
  }

  TypeTerm typeArgument(TypeSyntax syntax, LocalScope scope) {
    return new TypeResolver(resolver, true).resolve(syntax, scope);
  }

  public List<TypeTerm> resolveAll(List<TypeSyntax> types, LocalScope scope) {
    return Lists.map(types, type -> resolve(type, scope));
  }

  public TypeTerm resolve(TypeSyntax type, LocalScope scope) {
    Span span = type.span();
    if (type instanceof TypeSyntax.Variable variable) {
      return variable(variable.name(), scope);
    } else if (type instanceof TypeSyntax.Constructor constructor) {
      return constructor(constructor.name());
    } else if (type instanceof TypeSyntax.Application application) {
      return TypeTerm.apply(
          span, resolve(application.function(), scope), resolveAll(application.arguments(), scope));
    } else if (type instanceof TypeSyntax.Arrow arrow) {
      return builtIn(span, Builtins.FUNCTION, List.of(arrow.parameter(), arrow.result()), scope);
    } else if (type instanceof TypeSyntax.ListOf list) {
      return builtIn(span, Builtins.LIST, List.of(list.element()), scope);
    } else if (type instanceof TypeSyntax.Tuple tuple) {
      return builtIn(span, Builtins.tuple(tuple.components().size()), tuple.components(), scope);
    } else if (type instanceof TypeSyntax.Parenthesized parenthesized) {
      return resolve(parenthesized.inner(), scope);
    } else if (type instanceof TypeSyntax.OperatorChain chain) {
      return chain(chain, scope);
    } else if (type instanceof TypeSyntax.Forall forall) {
      return quantified(span, parameters(forall.binders()), forall.body(), scope);
    } else if (type instanceof TypeSyntax.Qualified) {
      return quantified(span, List.of(), type, scope);
    } else if (type instanceof TypeSyntax.Kinded kinded) {
      return new TypeTerm.Kinded(span, resolve(kinded.type(), scope), kind(kinded.kind()));
    } else if (type instanceof TypeSyntax.Wildcard && allowsWildcards) {
      return new TypeTerm.Wildcard(span);
    }
    resolver
        .reporter()
        .unsupported(
            span,
            type instanceof TypeSyntax.Wildcard
                ? "wildcards in signatures (PartialTypeSignatures)"
                : "a kind used as a type");
    return new TypeTerm.Broken(span);
  }

  private TypeTerm quantified(
      Span span, List<TypeParameter> parameters, TypeSyntax body, LocalScope outer) {
    LocalScope scope = outer.withTypes(parameters);
    if (body instanceof TypeSyntax.Qualified qualified) {
      return new TypeTerm.Forall(
          span,
          parameters,
          resolveAll(qualified.context(), scope),
          resolve(qualified.body(), scope));
    }
    return new TypeTerm.Forall(span, parameters, List.of(), resolve(body, scope));
  }

  public List<TypeParameter> parameters(List<TypeBinder> binders) {
    Duplicates duplicates = new Duplicates(resolver.reporter(), "bound");
    binders.forEach(binder -> duplicates.isFirst(binder.name()));
    return Lists.map(
        binders, binder -> new TypeParameter(binder.name().text(), binder.kind().map(this::kind)));
  }

  private TypeTerm variable(Identifier name, LocalScope scope) {
    TypeParameter parameter = scope.typeVariable(name.text());
    if (parameter != null) {
      return new TypeTerm.Variable(name.span(), parameter);
    }
    resolver
        .reporter()
        .report(
            name.span(),
            "unbound-name",
            "the type variable " + Reporter.quote(name) + " is not in scope",
            Spelling.hint(name.text(), scope.typeVariableNames()));
    return new TypeTerm.Broken(name.span());
  }

  /** A type constructor, synonym or class. */
  public TypeTerm constructor(Identifier name) {

    Optional<Name> found =
        Resolver.isBuiltIn(name) && !name.text().equals(":")
            ? Optional.of(new Name("", name.text()))
            : resolver.topLevel().type(name);
    return found.isPresent()
        ? new TypeTerm.Constructor(name.span(), found.get())
        : new TypeTerm.Broken(name.span());
  }

  private TypeTerm builtIn(
      Span span, Name constructor, List<TypeSyntax> arguments, LocalScope scope) {
    return new TypeTerm.Application(
        span, new TypeTerm.Constructor(span, constructor), resolveAll(arguments, scope));
  }

  private TypeTerm chain(TypeSyntax.OperatorChain syntax, LocalScope scope) {
    OperatorChain<TypeTerm> chain = new OperatorChain<>(resolver.reporter());
    for (int i = 0; i < syntax.operands().size(); i++) {
      if (i > 0) {
        Identifier name = syntax.operators().get(i - 1);
        TypeTerm operator = isVariable(name) ? variable(name, scope) : constructor(name);
        Fixity fixity =
            operator instanceof TypeTerm.Constructor found
                ? resolver.environment().fixity(found.name())
                : Fixity.DEFAULT;
        chain.operator(
            name, fixity, (whole, operands) -> TypeTerm.apply(whole, operator, operands));
      }
      chain.operand(resolve(syntax.operands().get(i), scope), syntax.operands().get(i).span());
    }
    return chain.finish();
  }

  /** Whether an operator of a type is a variable in backquotes. */
  static boolean isVariable(Identifier operator) {
    int first = operator.text().codePointAt(0);
    return !operator.isConstructor() && (Character.isLetter(first) || first == '_');
  }

  public Kind kind(TypeSyntax kind) {
    if (kind instanceof TypeSyntax.Arrow arrow) {
      return new Kind.Arrow(kind(arrow.parameter()), kind(arrow.result()));
    } else if (kind instanceof TypeSyntax.Parenthesized parenthesized) {
      return kind(parenthesized.inner());
    } else if (kind instanceof TypeSyntax.Forall forall) {
      return kind(forall.body());
    } else if (kind instanceof TypeSyntax.Variable variable) {
      return new Kind.Polymorphic(variable.name().text().hashCode());
    }
    String name =
        kind instanceof TypeSyntax.Constructor constructor ? constructor.name().text() : "";
    if (kind instanceof TypeSyntax.Star || name.equals("Type")) {
      return Kind.TYPE;
    } else if (name.equals("Constraint")) {
      return Kind.CONSTRAINT;
    }
    resolver
        .reporter()
        .unsupported(
            kind.span(), "kinds other than Type, Constraint, variables and arrows (DataKinds)");
    return new Kind.Polymorphic(0);
  }
}
