package io.hmflow.baselines.erased;

import io.hmflow.core.Literal;
import io.hmflow.syntax.Span;
import java.util.List;

/** An untyped pattern. */
public sealed interface TermPattern {

  /** Matches anything. */
  record Wildcard() implements TermPattern {}

  /** Names the value and matches it. */
  record Bind(int variable, TermPattern pattern) implements TermPattern {}

  /** A constructor and its fields, dictionaries first. */
  record Constructor(Shape shape, List<TermPattern> fields) implements TermPattern {}

  /** A constant. */
  record Constant(Literal value) implements TermPattern {}

  /** Matches the function's result for the value. */
  record View(Term function, TermPattern pattern, int call) implements TermPattern {}

  /** Matches when one of its {@code variables} is evaluated. */
  record Lazy(TermPattern pattern, List<Integer> variables, Span span) implements TermPattern {}

  /** Evaluates the value first. */
  record Strict(TermPattern pattern) implements TermPattern {}
}
