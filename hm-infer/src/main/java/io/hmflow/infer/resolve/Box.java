package io.hmflow.infer.resolve;

import io.hmflow.core.Name;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Span;
import java.util.List;

/**
 * A constructor such as {@code I#}. The library declares each unboxed type the other way round, as
 * {@code newtype Int# = Int# Int}; so {@code I#} unwraps, and matching on it wraps.
 *
 * @param unboxed the constructor of the unboxed type
 */
record Box(Name unboxed) {
  /** The function from the unboxed type to the ordinary one. */
  Term boxing(Terms terms) {
    Binder.Local value = new Binder.Local("value");
    TermPattern pattern = terms.pattern(unboxed, List.of(terms.bind(value)));
    return terms.function("box", List.of(terms.clause(List.of(pattern), terms.variable(value))));
  }

  /** Matches the unboxed form of an ordinary value. */
  TermPattern unboxing(Span span, TermPattern inner) {
    return new TermPattern.Strict(
        span, new TermPattern.View(span, new Term.Constructor(span, unboxed), inner));
  }
}
