package io.hmflow.infer.term;

import io.hmflow.syntax.Span;
import java.util.List;

/** What follows a clause's patterns. It gives a result, or falls through to the next clause. */
public sealed interface Body {
  /** Gives a result. */
  record Result(Term term) implements Body {}

  /** Goes on if the condition is true. */
  record Condition(Term condition, Body then) implements Body {}

  /** Goes on if the pattern matches. */
  record Guard(TermPattern pattern, Term scrutinee, Body then) implements Body {}

  /** One set of mutually recursive bindings. */
  record Let(Bindings bindings, Body then) implements Body {}

  /** The first alternative that gives a result. */
  record FirstOf(List<Body> alternatives) implements Body {}

  /** This body with nothing to fall through to. */
  default Term asTerm(Span span) {
    return this instanceof Result result
        ? result.term()
        : new Term.Case(span, List.of(), List.of(new Clause(span, List.of(), this)));
  }
}
