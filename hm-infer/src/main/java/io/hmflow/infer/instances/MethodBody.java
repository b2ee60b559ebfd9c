package io.hmflow.infer.instances;

import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.syntax.Span;
import java.util.Optional;

/** The definition of a method in a class or an instance. */
public record MethodBody(Term term, Span span, Optional<TypeTerm> signature) {
  /** A method that the user did not write. */
  public static MethodBody generated(Term term) {
    return new MethodBody(term, term.span(), Optional.empty());
  }
}
