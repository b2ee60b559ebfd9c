package io.hmflow.infer.term;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.util.List;

/** An expression. */
public sealed interface Term {
  Span span();

  /** How a call is reported. */
  enum Visibility {
    WRITTEN,
    IMPLICIT,
    NONE
  }

  /** A variable, method or field selector. */
  record Variable(Span span, Binder binder) implements Term {}

  /** A data constructor. */
  record Constructor(Span span, Name name) implements Term {}

  /** A constant whose type is fixed. */
  record Constant(Span span, Literal value) implements Term {}

  /** A number or string whose type a class decides. */
  record Overloaded(Span span, LiteralSyntax value) implements Term {}

  /** A whole application. Any argument may be a {@link TypeArgument}. */
  record Apply(Span span, Term function, List<Term> arguments, Visibility visibility)
      implements Term {}

  /** {@code @t}, as an argument. */
  record TypeArgument(Span span, TypeTerm type) implements Term {}

  /**
   * A function whose clauses each have {@code arity} patterns.
   *
   * @param role ends the name of its label, as {@code lambda} or {@code do}; it is empty for the
   *     equations of a binding, whose name the label has
   */
  record Lambda(Span span, int arity, List<Clause> clauses, String role) implements Term {}

  /** A match on any number of values; with none, it is just its guards and bindings. */
  record Case(Span span, List<Term> scrutinees, List<Clause> clauses) implements Term {}

  /** {@code if c then a else b}. */
  record If(Span span, Term condition, Term whenTrue, Term whenFalse) implements Term {}

  /** A value defined in terms of itself, at one type. */
  record Fix(Span span, Binder.Local self, Term body) implements Term {}

  /** A recursive function applied to {@code start}, whose type is found first. */
  record Loop(Span span, Fix function, Term start) implements Term {}

  /** {@code [a, b]}. */
  record ListOf(Span span, List<Term> elements) implements Term {}

  /** {@code e :: t}. */
  record Annotated(Span span, Term term, TypeTerm type) implements Term {}

  /** An operation of the run-time system, on operands of one type without parameters. */
  record Primitive(
      Span span, String operation, List<Term> operands, Name operandType, Name resultType)
      implements Term {}

  /** An operation of the run-time system as a function, at whatever type is expected. */
  record Operation(Span span, String name, int arity) implements Term {}

  /** See {@link io.hmflow.core.Expr.Field}. */
  record Field(Span span, Term record, DataConstructor constructor, int index) implements Term {}

  /** A run-time error, of any type. */
  record Fail(Span span, String message) implements Term {}

  /** Code without source, of any type. */
  record Foreign(Span span) implements Term {}

  /** An expression that the user wrote. */
  record Marked(Span span, Term term) implements Term {}

  /** An expression whose error has been reported. */
  record Broken(Span span) implements Term {}

  /** This term without its mark. */
  default Term unmarked() {
    return this instanceof Marked marked ? marked.term().unmarked() : this;
  }
}
