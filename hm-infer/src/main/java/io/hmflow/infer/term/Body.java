package io.hmflow.infer.term;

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
}
