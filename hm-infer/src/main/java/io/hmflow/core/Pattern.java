package io.hmflow.core;

import io.hmflow.syntax.Span;
import java.util.List;

/** A Core pattern. What it binds is in scope in the patterns to its right. */
public sealed interface Pattern {

  /** {@code _}. */
  record Wildcard() implements Pattern {}

  /** {@code variable@pattern}; a plain variable has a wildcard. */
  record Bind(Variable variable, Pattern pattern) implements Pattern {}

  /** A constructor and its fields. A newtype's constructor does not evaluate the value. */
  record Constructor(
      DataConstructor constructor,
      List<TypeVariable> existentials,
      List<Evidence.Parameter> dictionaries,
      List<Pattern> fields)
      implements Pattern {}

  /** A constant of a type that {@link Literal} can hold. */
  record Constant(Literal value) implements Pattern {}

  /** Matches the function's result for the value. Overloaded literals become views. */
  record View(Expr function, Pattern pattern, int call) implements Pattern {}

  /** {@code ~pattern}: a mismatch is a match failure when one of its variables is evaluated. */
  record Lazy(Pattern pattern, Span span) implements Pattern {}

  /** {@code !pattern}. */
  record Strict(Pattern pattern) implements Pattern {}
}
