package io.hmflow.infer.term;

import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/** A binding of a {@code let}, a {@code where} or the top level. */
public sealed interface Binding {
  Span span();

  Term body();

  /** The variables that it defines. */
  List<Declared> variables();

  /** Whether it has parameters before its {@code =}, as the monomorphism restriction asks. */
  default boolean hasParameters() {
    return false;
  }

  /** How many parameters its equations have, or else the lambda that it is. */
  default int arity() {
    return 0;
  }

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

    @Override
    public boolean hasParameters() {
      return body instanceof Term.Lambda lambda && lambda.role().isEmpty();
    }

    @Override
    public int arity() {
      return arityOf(body);
    }

    private static int arityOf(Term term) {
      Term value = term.unmarked();
      if (value instanceof Term.Fix fix) {
        return arityOf(fix.body());
      }
      if (value instanceof Term.Operation operation) {
        return operation.arity();
      }
      return value instanceof Term.Lambda lambda ? lambda.arity() : 0;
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
