package io.hmflow.core;

import java.util.List;

/** What follows a clause's patterns. It gives a result, or falls through to the next clause. */
public sealed interface Rhs {

  /** Gives a result. */
  record Result(Expr expression) implements Rhs {}

  /** Goes on if the pattern matches. A Boolean guard matches against {@code True}. */
  record Guard(Pattern pattern, Expr scrutinee, Rhs then) implements Rhs {}

  /** Bindings that may be mutually recursive. */
  record Let(List<LocalBinding> bindings, Rhs then) implements Rhs {}

  /** The first alternative that gives a result. */
  record FirstOf(List<Rhs> alternatives) implements Rhs {}
}
