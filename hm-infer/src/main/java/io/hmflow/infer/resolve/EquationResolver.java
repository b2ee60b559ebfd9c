package io.hmflow.infer.resolve;

import io.hmflow.core.Lists;
import io.hmflow.infer.scope.Duplicates;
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

    if (arity > 0) {
      return new Term.Lambda(binding.span(), arity, clauses, "");
    }
    Duplicates duplicates = new Duplicates(resolver.reporter(), "defined");
    binding.equations().forEach(equation -> duplicates.isFirst(equation.name()));
    return clauses.get(0).body().asTerm(binding.span());
  }

  Clause clause(
      Span span, List<PatternSyntax> parameters, RightHandSide rightHandSide, LocalScope scope) {
    PatternResolver patterns = new PatternResolver(resolver, scope);
    List<TermPattern> resolved = Lists.map(parameters, patterns::parameter);
    Body body = rightHandSide(rightHandSide, patterns.scope());
    // A refused constructor may refine types, without which the body would seem to be ill typed.
    return new Clause(
        span,
        resolved,
        patterns.hasLostConstructor() ? new Body.Result(new Term.Broken(span)) : body);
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
}
