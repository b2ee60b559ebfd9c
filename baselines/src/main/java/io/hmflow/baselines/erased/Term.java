package io.hmflow.baselines.erased;

import io.hmflow.core.Literal;
import io.hmflow.syntax.Span;
import java.util.List;

/**
 * An untyped expression. A {@code label}, {@code call} or {@code point} is a number given by {@link
 * Program}, or {@link #NONE}.
 */
public sealed interface Term {
  /** Stands for "no label", "no call" or "no point". */
  int NONE = -1;

  /** A local variable. */
  record Local(int variable) implements Term {}

  /** A top-level binding or an instance. */
  record Global(int id) implements Term {}

  /** A curried function. One that takes dictionaries has no label. */
  record Lambda(List<Integer> parameters, List<Integer> captured, Term body, int label)
      implements Term {}

  /** A curried application. */
  record Apply(Term function, List<Term> arguments, int call) implements Term {}

  /** A constructor with all its fields, dictionaries first. */
  record Construct(Shape shape, List<Term> fields, int label) implements Term {}

  /** A call whose head, at point {@code head}, is a constructor that gets all its fields. */
  record ConstructorCall(int head, int call, Construct result) implements Term {}

  /** A constant. */
  record Constant(Literal value, int label) implements Term {}

  /** A list written out in full. */
  record ListOf(List<Term> elements, int consLabel, int nilLabel) implements Term {}

  /** A saturated operation; {@code hasParts} unless its result is a number or the like. */
  record Primitive(String operation, List<Term> arguments, boolean hasParts, int label)
      implements Term {}

  /** Superclasses, then methods. Under every strategy a field is evaluated when it is selected. */
  record Dictionary(List<Integer> captured, List<Term> fields) implements Term {}

  /** A field of a dictionary. */
  record Select(Term dictionary, int index) implements Term {}

  /** Bindings that may be mutually recursive. */
  record Let(List<Binding> bindings, Term body) implements Term {}

  /** One binding of a {@code let}. */
  record Binding(int variable, Term value) {}

  /** The first clause that gives a result. */
  record Match(List<Term> scrutinees, List<Clause> clauses, Span span) implements Term {}

  /** One pattern for each scrutinee, and what follows. */
  record Clause(List<TermPattern> patterns, Branch branch) {}

  /** A run-time error. */
  record Fail(String message) implements Term {}

  /** A term whose values are reported. */
  record Marked(int point, Term term) implements Term {}
}
