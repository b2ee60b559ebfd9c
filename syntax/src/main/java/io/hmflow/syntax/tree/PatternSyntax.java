package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A pattern. */
public sealed interface PatternSyntax {
  Span span();

  /** {@code x} or {@code (+)}. */
  record Variable(Span span, Identifier name) implements PatternSyntax {}

  /** {@code _}. */
  record Wildcard(Span span) implements PatternSyntax {}

  /** {@code 1}, {@code -1}, {@code 'a'} or {@code "a"}; the value excludes the minus sign. */
  record Literal(Span span, LiteralSyntax value, boolean negated) implements PatternSyntax {}

  /** {@code Just p}, {@code Nothing}, {@code ()} or {@code []}. */
  record Constructor(Span span, Identifier name, List<PatternSyntax> arguments)
      implements PatternSyntax {}

  /** {@code a : b : c} before fixity is known; all the operators are constructors. */
  record OperatorChain(Span span, List<PatternSyntax> operands, List<Identifier> operators)
      implements PatternSyntax {}

  /** <code>C {f = p, ..}</code>; {@code wildcard} is the place of the two dots. */
  record RecordOf(
      Span span, Identifier constructor, List<Field<PatternSyntax>> fields, Optional<Span> wildcard)
      implements PatternSyntax {}

  /** {@code (p, q)}, with at least two components. */
  record Tuple(Span span, List<PatternSyntax> components) implements PatternSyntax {}

  /** {@code [p, q]}, with at least one element. */
  record ListOf(Span span, List<PatternSyntax> elements) implements PatternSyntax {}

  /** {@code (p)}. */
  record Parenthesized(Span span, PatternSyntax inner) implements PatternSyntax {}

  /** {@code x@p}. */
  record As(Span span, Identifier name, PatternSyntax inner) implements PatternSyntax {}

  /** {@code ~p}. */
  record Lazy(Span span, PatternSyntax inner) implements PatternSyntax {}

  /** {@code !p}. */
  record Bang(Span span, PatternSyntax inner) implements PatternSyntax {}

  /** {@code f -> p}. */
  record View(Span span, Expression function, PatternSyntax inner) implements PatternSyntax {}

  /** {@code p :: t}. */
  record Annotated(Span span, PatternSyntax inner, TypeSyntax type) implements PatternSyntax {}

  /** Haskell 98's {@code n + 1}. */
  record NPlusK(Span span, Identifier name, BigInteger offset) implements PatternSyntax {}
}
