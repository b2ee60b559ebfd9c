package io.hmflow.baselines.erased;

import java.util.List;

/** What follows a clause's patterns: it gives a result or falls through. */
public sealed interface Branch {

  /** Gives a result. */
  record Result(Term term) implements Branch {}

  /** Goes on if the pattern matches. */
  record Guard(TermPattern pattern, Term scrutinee, Branch then) implements Branch {}

  /** Bindings that may be mutually recursive. */
  record Let(List<Term.Binding> bindings, Branch then) implements Branch {}

  /** The first alternative that gives a result. */
  record FirstOf(List<Branch> alternatives) implements Branch {}
}
