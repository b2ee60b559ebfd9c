package io.hmflow.infer.term;

import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/** A binding of a {@code let}, a {@code where} or the top level. */
public sealed interface Binding {
  Span span();

  /** The variables that it defines. */
  List<Declared> variables();

  /** A variable where it is defined. */
  record Declared(Binder binder, Span span, Optional<TypeTerm> signature) {}

  /** A function or a plain variable. */
  record Value(Declared variable, Term body) implements Binding {
    @Override
    public Span span() {
      return variable.span();
    }

    @Override
    public List<Declared> variables() {
      return List.of(variable);
    }

    /** How many parameters its equations have. */
    public int arity() {
      return body instanceof Term.Lambda lambda && lambda.role().isEmpty() ? lambda.arity() : 0;
    }
  }

  /**
   * {@code (a, b) = e}.
   *
   * @param whole names the value that the variables share
   * @param parts for each of {@code variables}, what stands for it inside the pattern
   */
  record Destructure(
      Span span,
      Binder whole,
      TermPattern pattern,
      Term body,
      List<Declared> variables,
      List<Binder.Local> parts)
      implements Binding {}
}
