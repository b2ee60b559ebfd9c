package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;

/** A type, a class constraint or a kind: they share one grammar. */
public sealed interface TypeSyntax {
  Span span();

  /** {@code a}. */
  record Variable(Span span, Identifier name) implements TypeSyntax {}

  /** {@code Maybe}, {@code ()}, {@code []}, {@code (,)}, {@code (->)} or {@code (:+:)}. */
  record Constructor(Span span, Identifier name) implements TypeSyntax {}

  /** {@code T a b}, whole, with at least one argument. */
  record Application(Span span, TypeSyntax function, List<TypeSyntax> arguments)
      implements TypeSyntax {}

  /** {@code a -> b}. */
  record Arrow(Span span, TypeSyntax parameter, TypeSyntax result) implements TypeSyntax {}

  /** {@code [a]}. */
  record ListOf(Span span, TypeSyntax element) implements TypeSyntax {}

  /** {@code (a, b)}, with at least two components. */
  record Tuple(Span span, List<TypeSyntax> components) implements TypeSyntax {}

  /**
   * {@code a :+: b :*: c} before fixity is known. An operator is a type constructor, whatever its
   * symbols, unless it is a backquoted variable.
   */
  record OperatorChain(Span span, List<TypeSyntax> operands, List<Identifier> operators)
      implements TypeSyntax {}

  /** {@code (t)}. */
  record Parenthesized(Span span, TypeSyntax inner) implements TypeSyntax {}

  /** {@code forall a b. t}. */
  record Forall(Span span, List<TypeBinder> binders, TypeSyntax body) implements TypeSyntax {}

  /** {@code (C a, D b) => t}; the context is split at its commas and has no outer parentheses. */
  record Qualified(Span span, List<TypeSyntax> context, TypeSyntax body) implements TypeSyntax {}

  /** {@code t :: k}. */
  record Kinded(Span span, TypeSyntax type, TypeSyntax kind) implements TypeSyntax {}

  /** The kind {@code *}. */
  record Star(Span span) implements TypeSyntax {}

  /** {@code _}, as in {@code f @_}. */
  record Wildcard(Span span) implements TypeSyntax {}
}
