package io.hmflow.syntax.lambda;

import io.hmflow.syntax.Span;
import java.math.BigInteger;

/**
 * An expression of the core calculus. Parentheses leave no node: a term's span excludes those
 * around it and covers those around its parts.
 */
public sealed interface Term {
  Span span();

  /** A name where it is bound. */
  record Binder(Span span, String name) {}

  /** The binary operators on integers. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    EQUAL,
    LESS
  }

  /** {@code x}. */
  record Variable(Span span, String name) implements Term {}

  /** {@code \x. e}, {@code λx. e} or {@code fun x -> e}. */
  record Lambda(Span span, Binder parameter, Term body) implements Term {}

  /** {@code e e}. */
  record Application(Span span, Term function, Term argument) implements Term {}

  /** {@code fix f. e}. */
  record Fix(Span span, Binder self, Term body) implements Term {}

  /** {@code (e, e)}, with its own parentheses. */
  record Pair(Span span, Term first, Term second) implements Term {}

  /** {@code let (x, y) be e in e} or {@code let (x, y) = e in e}. */
  record LetPair(Span span, Binder first, Binder second, Term value, Term body) implements Term {}

  /** {@code let x = e in e}, which is not recursive. */
  record Let(Span span, Binder binder, Term value, Term body) implements Term {}

  /** {@code if e then e else e}. */
  record If(Span span, Term condition, Term whenTrue, Term whenFalse) implements Term {}

  /** {@code True} or {@code False}. */
  record BooleanLiteral(Span span, boolean value) implements Term {}

  /** A natural number. */
  record IntegerLiteral(Span span, BigInteger value) implements Term {}

  /** {@code e + e} and its like. */
  record Binary(Span span, Operator operator, Term left, Term right) implements Term {}
}
