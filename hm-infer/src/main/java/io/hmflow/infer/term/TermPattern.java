package io.hmflow.infer.term;

import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.util.List;

/** A pattern. What it binds is in scope to its right. */
public sealed interface TermPattern {
  Span span();

  /** {@code _}. */
  record Wildcard(Span span) implements TermPattern {}

  /** {@code x@p}; a plain variable has a wildcard. */
  record Bind(Span span, Binder.Local variable, TermPattern inner) implements TermPattern {}

  /** A constructor, with a pattern for each of its fields. */
  record Constructor(Span span, Name name, List<TermPattern> fields) implements TermPattern {}

  /** A constant whose type is fixed. */
  record Constant(Span span, Literal value) implements TermPattern {}

  /** A number or string whose type a class decides. */
  record Overloaded(Span span, LiteralSyntax value, boolean isNegated) implements TermPattern {}

  /** {@code f -> p}. */
  record View(Span span, Term function, TermPattern inner) implements TermPattern {}

  /** {@code ~p}. */
  record Lazy(Span span, TermPattern inner) implements TermPattern {}

  /** {@code !p}. */
  record Strict(Span span, TermPattern inner) implements TermPattern {}

  /** {@code p :: t}, which binds the type variables that were not in scope. */
  record Annotated(Span span, TermPattern inner, TypeTerm type, List<TypeParameter> introduced)
      implements TermPattern {}

  /** A pattern whose error has been reported; its parts still bind their variables. */
  record Broken(Span span, List<TermPattern> parts) implements TermPattern {}
}
