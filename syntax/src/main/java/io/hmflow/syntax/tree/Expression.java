package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/** An expression. */
public sealed interface Expression {
  Span span();

  /** {@code x}, {@code M.x} or {@code (+)}. A hole is the variable {@code _}. */
  record Variable(Span span, Identifier name) implements Expression {}

  /** {@code Just}, {@code (:)}, {@code ()}, {@code []} or {@code (,)}. */
  record Constructor(Span span, Identifier name) implements Expression {}

  /** A number, character or string. */
  record Literal(Span span, LiteralSyntax value) implements Expression {}

  /**
   * {@code f a b}, whole: there is at least one argument, and any may be a {@link TypeArgument}.
   */
  record Application(Span span, Expression function, List<Expression> arguments)
      implements Expression {}

  /** {@code @Int}; only ever an argument of an {@link Application}. */
  record TypeArgument(Span span, TypeSyntax type) implements Expression {}

  /**
   * {@code a + b * c} before fixity is known, with one operator between each two operands. Plain
   * negation is a chain of one operand.
   */
  record OperatorChain(Span span, List<Operand> operands, List<Identifier> operators)
      implements Expression {}

  /** An operand of a chain, and the place of the minus sign before it, if it has one. */
  record Operand(Optional<Span> minus, Expression expression) {}

  /** {@code (a +)}. */
  record LeftSection(Span span, Expression operand, Identifier operator) implements Expression {}

  /** {@code (+ b)}. */
  record RightSection(Span span, Identifier operator, Expression operand) implements Expression {}

  /** {@code (e)}. */
  record Parenthesized(Span span, Expression inner) implements Expression {}

  /** {@code \p q -> e}. */
  record Lambda(Span span, List<PatternSyntax> parameters, Expression body) implements Expression {}

  /** {@code \case ...}. */
  record LambdaCase(Span span, List<Alternative> alternatives) implements Expression {}

  /** {@code let ... in e}. */
  record Let(Span span, List<Declaration> declarations, Expression body) implements Expression {}

  /** {@code if c then a else b}. */
  record If(Span span, Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {}

  /** {@code if | c -> a | d -> b}. */
  record MultiWayIf(Span span, List<GuardedBody> branches) implements Expression {}

  /** {@code case e of ...}. */
  record Case(Span span, Expression scrutinee, List<Alternative> alternatives)
      implements Expression {}

  /** One case: {@code p -> e}, perhaps with guards and {@code where}. */
  record Alternative(Span span, PatternSyntax pattern, RightHandSide rightHandSide) {}

  /** {@code do ...}: the statements, and the expression that ends them. */
  record Do(Span span, List<Statement> statements, Expression result) implements Expression {}

  /** {@code (a, b)}, with at least two components. */
  record Tuple(Span span, List<Expression> components) implements Expression {}

  /** {@code (a, )}, with at least one component absent and one present. */
  record TupleSection(Span span, List<Optional<Expression>> components) implements Expression {}

  /** {@code [a, b]}, with at least one element. */
  record ListOf(Span span, List<Expression> elements) implements Expression {}

  /** {@code [from, then .. to]}. */
  record Range(Span span, Expression from, Optional<Expression> then, Optional<Expression> to)
      implements Expression {}

  /** {@code [e | x <- xs, c]}. */
  record Comprehension(Span span, Expression element, List<Statement> qualifiers)
      implements Expression {}

  /** <code>C {f = e, ..}</code>; {@code wildcard} is the place of the two dots. */
  record RecordConstruction(
      Span span, Identifier constructor, List<Field<Expression>> fields, Optional<Span> wildcard)
      implements Expression {}

  /** <code>r {f = e}</code>, with at least one field. */
  record RecordUpdate(Span span, Expression record, List<Field<Expression>> fields)
      implements Expression {}

  /** {@code e :: t}. */
  record Annotated(Span span, Expression expression, TypeSyntax type) implements Expression {}
}
