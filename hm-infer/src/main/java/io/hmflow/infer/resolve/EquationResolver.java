package io.hmflow.infer.resolve;

import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.support.Lists;
import io.hmflow.infer.term.Body;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.GuardedBody;
import io.hmflow.syntax.tree.PatternSyntax;
import io.hmflow.syntax.tree.RightHandSide;
import java.util.List;

/** Resolves the equations of a function, and right-hand sides. */
public final class EquationResolver {
  private final Resolver resolver;

  EquationResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  /** The value that the equations define: a function, if they have parameters. */
  public Term function(Declaration.FunctionBinding binding, LocalScope scope) {
    List<Clause> clauses =
        Lists.map(
            binding.equations(),
            each -> clause(each.span(), each.parameters(), each.rightHandSide(), scope));
    int arity = clauses.get(0).patterns().size();
    List<Clause> regular = Lists.filter(clauses, clause -> clause.patterns().size() == arity);
    if (arity > 0) {
      return new Term.Lambda(binding.span(), arity, regular, "");
    }
    Duplicates duplicates = new Duplicates(resolver.reporter(), "defined");
    binding.equations().forEach(equation -> duplicates.isFirst(equation.name()));
    return asTerm(binding.span(), clauses.get(0).body());
  }

  Clause clause(
      Span span, List<PatternSyntax> parameters, RightHandSide rightHandSide, LocalScope scope) {
    PatternResolver patterns = new PatternResolver(resolver, scope);
    List<TermPattern> resolved = Lists.map(parameters, patterns::parameter);
    return new Clause(span, resolved, rightHandSide(rightHandSide, patterns.scope()));
  }

  Body rightHandSide(RightHandSide syntax, LocalScope scope) {
    if (syntax.where().isEmpty()) {
      return guarded(syntax.bodies(), scope);
    }
    LocalBlock where = LocalBlock.resolve(resolver, syntax.where(), scope);
    return where.around(guarded(syntax.bodies(), where.scope()));
  }

  Body guarded(List<GuardedBody> bodies, LocalScope scope) {
    List<Body> alternatives =
        Lists.map(bodies, body -> resolver.statements().guards(body, 0, scope));
    return alternatives.size() == 1 ? alternatives.get(0) : new Body.FirstOf(alternatives);
  }

  /** A body with nothing to fall through to. */
  static Term asTerm(Span span, Body body) {
    return body instanceof Body.Result result ? result.term() : spanning(span, body);
  }

  /** The term, with a span that may be wider than its own. */
  static Term at(Span span, Term term) {
    return term.span().equals(span) ? term : spanning(span, new Body.Result(term));
  }

  static Term spanning(Span span, Body body) {
    return new Term.Case(span, List.of(), List.of(new Clause(span, List.of(), body)));
  }
}
