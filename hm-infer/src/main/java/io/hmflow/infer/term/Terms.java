package io.hmflow.infer.term;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import java.util.List;

/** Builds the terms that a piece of source implies. They all have that source's span. */
public record Terms(Span span) {
  public Term variable(Binder binder) {
    return new Term.Variable(span, binder);
  }

  public List<Term> variables(List<Binder.Local> binders) {
    return Lists.map(binders, this::variable);
  }

  public Term global(Name name) {
    return variable(new Binder.Global(name));
  }

  public Term integer(int value) {
    return new Term.Constant(span, new Literal.OfInt(value));
  }

  public Term string(String value) {
    return new Term.Constant(span, new Literal.OfString(value));
  }

  /** An implicit call. */
  public Term call(Term function, List<Term> arguments) {
    return arguments.isEmpty()
        ? function
        : new Term.Apply(span, function, arguments, Term.Visibility.IMPLICIT);
  }

  public Term call(Name function, Term... arguments) {
    return call(global(function), List.of(arguments));
  }

  /** A constructor with its fields, which is not reported as a call. */
  public Term construct(Name constructor, List<Term> fields) {
    Term head = new Term.Constructor(span, constructor);
    return fields.isEmpty() ? head : new Term.Apply(span, head, fields, Term.Visibility.NONE);
  }

  public Term construct(Name constructor, Term... fields) {
    return construct(constructor, List.of(fields));
  }

  public Term tuple(List<Term> components) {
    return construct(Builtins.tuple(components.size()), components);
  }

  /** A function of as many parameters as its clauses have patterns. */
  public Term function(String role, List<Clause> clauses) {
    return new Term.Lambda(span, clauses.get(0).patterns().size(), clauses, role);
  }

  public Term lambda(String role, List<Binder.Local> parameters, Term body) {
    return function(role, List.of(clause(bindAll(parameters), body)));
  }

  public Term match(Term scrutinee, TermPattern pattern, Term body) {
    return new Term.Case(span, List.of(scrutinee), List.of(clause(List.of(pattern), body)));
  }

  public Clause clause(List<TermPattern> patterns, Term result) {
    return new Clause(span, patterns, new Body.Result(result));
  }

  public TermPattern wildcard() {
    return new TermPattern.Wildcard(span);
  }

  public TermPattern bind(Binder.Local variable) {
    return new TermPattern.Bind(span, variable, wildcard());
  }

  public List<TermPattern> bindAll(List<Binder.Local> variables) {
    return Lists.map(variables, this::bind);
  }

  public TermPattern pattern(Name constructor, List<TermPattern> fields) {
    return new TermPattern.Constructor(span, constructor, fields);
  }

  /** New variables, named by the prefix and a number. */
  public static List<Binder.Local> locals(String prefix, int count) {
    return Lists.generate(count, i -> new Binder.Local(prefix + (i + 1)));
  }
}
