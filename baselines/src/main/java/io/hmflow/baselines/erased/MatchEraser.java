package io.hmflow.baselines.erased;

import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import java.util.ArrayList;
import java.util.List;

/** Erases the clauses of one match. */
final class MatchEraser {
  private final Eraser eraser;
  private final Scopes scopes;
  private final Shapes shapes;
  private final List<Integer> bound = new ArrayList<>();

  MatchEraser(Eraser eraser, Scopes scopes, Shapes shapes) {
    this.eraser = eraser;
    this.scopes = scopes;
    this.shapes = shapes;
  }

  Term match(Expr.Match match) {
    List<Term> scrutinees = eraser.terms(match.scrutinees());
    List<Term.Clause> clauses = new ArrayList<>();
    for (Expr.Clause clause : match.clauses()) {
      clauses.add(new Term.Clause(patterns(clause.patterns()), branch(clause.rhs())));
    }
    return new Term.Match(scrutinees, List.copyOf(clauses), match.span());
  }

  private Branch branch(Rhs rhs) {
    if (rhs instanceof Rhs.Result result) {
      return new Branch.Result(eraser.term(result.expression()));
    } else if (rhs instanceof Rhs.Guard guard) {
      Term scrutinee = eraser.term(guard.scrutinee());
      return new Branch.Guard(pattern(guard.pattern()), scrutinee, branch(guard.then()));
    } else if (rhs instanceof Rhs.Let let) {
      return new Branch.Let(eraser.bindings(let.bindings()), branch(let.then()));
    }
    return new Branch.FirstOf(
        ((Rhs.FirstOf) rhs).alternatives().stream().map(this::branch).toList());
  }

  private List<TermPattern> patterns(List<Pattern> patterns) {
    return patterns.stream().map(this::pattern).toList();
  }

  private TermPattern pattern(Pattern pattern) {
    if (pattern instanceof Pattern.Bind bind) {
      int variable = scopes.bind(bind.variable());
      bound.add(variable);
      return new TermPattern.Bind(variable, pattern(bind.pattern()));
    } else if (pattern instanceof Pattern.Constructor constructor) {
      return constructor(constructor);
    } else if (pattern instanceof Pattern.Constant constant) {
      return new TermPattern.Constant(constant.value());
    } else if (pattern instanceof Pattern.View view) {
      return new TermPattern.View(
          eraser.term(view.function()), pattern(view.pattern()), eraser.call(view.call()));
    } else if (pattern instanceof Pattern.Lazy lazy) {
      int first = bound.size();
      TermPattern inner = pattern(lazy.pattern());
      return new TermPattern.Lazy(
          inner, List.copyOf(bound.subList(first, bound.size())), lazy.span());
    } else if (pattern instanceof Pattern.Strict strict) {
      return new TermPattern.Strict(pattern(strict.pattern()));
    }
    return new TermPattern.Wildcard();
  }

  private TermPattern constructor(Pattern.Constructor pattern) {
    List<TermPattern> fields = new ArrayList<>();
    for (Evidence.Parameter dictionary : pattern.dictionaries()) {
      int variable = scopes.bind(dictionary);
      bound.add(variable);
      fields.add(new TermPattern.Bind(variable, new TermPattern.Wildcard()));
    }
    fields.addAll(patterns(pattern.fields()));
    return new TermPattern.Constructor(shapes.of(pattern.constructor()), List.copyOf(fields));
  }
}
