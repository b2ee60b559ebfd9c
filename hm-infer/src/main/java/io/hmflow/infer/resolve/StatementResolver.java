package io.hmflow.infer.resolve;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Body;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Expression;
import io.hmflow.syntax.tree.GuardedBody;
import io.hmflow.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns statements into what they mean in a {@code do} block, a comprehension or a guard. */
final class StatementResolver {
  private final Resolver resolver;

  StatementResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  Term doBlock(Expression.Do block, LocalScope scope) {
    return doFrom(block, 0, scope);
  }

  private Term doFrom(Expression.Do block, int index, LocalScope scope) {
    if (index == block.statements().size()) {
      return expression(block.result(), scope);
    }
    Statement statement = block.statements().get(index);
    Span onwards = statement.span().to(block.span());
    Terms terms = new Terms(statement.span());
    if (statement instanceof Statement.Let let) {
      LocalBlock bindings = LocalBlock.resolve(resolver, let.declarations(), scope);
      return bindings.around(onwards, doFrom(block, index + 1, bindings.scope()));
    }
    if (statement instanceof Statement.Plain action) {
      List<Term> both =
          List.of(expression(action.expression(), scope), doFrom(block, index + 1, scope));
      return new Terms(onwards).call(terms.global(WiredIn.THEN), both);
    }
    Statement.Bind bind = (Statement.Bind) statement;
    Term source = expression(bind.source(), scope);
    PatternResolver patterns = new PatternResolver(resolver, scope);
    TermPattern pattern = patterns.parameter(bind.pattern());
    List<Clause> clauses = new ArrayList<>();
    clauses.add(terms.clause(List.of(pattern), doFrom(block, index + 1, patterns.scope())));
    if (canFail(pattern)) {
      Terms failure = new Terms(pattern.span());
      String message = "Pattern match failure in do expression at line " + pattern.span().line();
      clauses.add(
          terms.clause(
              List.of(terms.wildcard()), failure.call(WiredIn.FAIL, failure.string(message))));
    }
    return new Terms(onwards)
        .call(terms.global(WiredIn.BIND), List.of(source, terms.function("do", clauses)));
  }

  Term comprehension(Expression.Comprehension syntax, LocalScope scope) {
    return comprehensionFrom(syntax, 0, scope, new Terms(syntax.span()).construct(Builtins.NIL));
  }

  /** The elements that the qualifiers from {@code index} on give, and then {@code tail}. */
  private Term comprehensionFrom(
      Expression.Comprehension syntax, int index, LocalScope scope, Term tail) {
    Terms terms = new Terms(syntax.span());
    if (index == syntax.qualifiers().size()) {
      return terms.construct(Builtins.CONS, expression(syntax.element(), scope), tail);
    }
    Statement qualifier = syntax.qualifiers().get(index);
    if (qualifier instanceof Statement.Let let) {
      LocalBlock bindings = LocalBlock.resolve(resolver, let.declarations(), scope);
      return bindings.around(
          syntax.span(), comprehensionFrom(syntax, index + 1, bindings.scope(), tail));
    }
    if (qualifier instanceof Statement.Plain guard) {
      Term condition = expression(guard.expression(), scope);
      return new Term.If(
          syntax.span(), condition, comprehensionFrom(syntax, index + 1, scope, tail), tail);
    }
    Statement.Bind generator = (Statement.Bind) qualifier;
    Term source = expression(generator.source(), scope);
    PatternResolver patterns = new PatternResolver(resolver, scope);
    TermPattern pattern = patterns.parameter(generator.pattern());
    Binder.Local loop = new Binder.Local("loop");
    Binder.Local rest = new Binder.Local("rest");
    Term next =
        new Term.Apply(
            syntax.span(),
            terms.variable(loop),
            List.of(terms.variable(rest)),
            Term.Visibility.NONE);

    List<Clause> clauses = new ArrayList<>();
    Function<TermPattern, List<TermPattern>> cell =
        head -> List.of(terms.pattern(Builtins.CONS, List.of(head, terms.bind(rest))));
    clauses.add(
        terms.clause(
            cell.apply(pattern), comprehensionFrom(syntax, index + 1, patterns.scope(), next)));
    if (canFail(pattern)) {
      clauses.add(terms.clause(cell.apply(terms.wildcard()), next));
    }
    clauses.add(terms.clause(List.of(terms.pattern(Builtins.NIL, List.of())), tail));
    Term function = new Terms(generator.span()).function("comprehension", clauses);
    return new Term.Loop(syntax.span(), new Term.Fix(generator.span(), loop, function), source);
  }

  /** The guards from {@code index} on, and the body after them. */
  Body guards(GuardedBody syntax, int index, LocalScope scope) {
    if (index == syntax.guards().size()) {
      return new Body.Result(expression(syntax.body(), scope));
    }
    Statement guard = syntax.guards().get(index);
    if (guard instanceof Statement.Let let) {
      LocalBlock bindings = LocalBlock.resolve(resolver, let.declarations(), scope);
      return bindings.around(guards(syntax, index + 1, bindings.scope()));
    }
    if (guard instanceof Statement.Plain condition) {
      return new Body.Condition(
          expression(condition.expression(), scope), guards(syntax, index + 1, scope));
    }
    Statement.Bind bind = (Statement.Bind) guard;
    Term scrutinee = expression(bind.source(), scope);
    PatternResolver patterns = new PatternResolver(resolver, scope);
    TermPattern pattern = patterns.parameter(bind.pattern());
    return new Body.Guard(pattern, scrutinee, guards(syntax, index + 1, patterns.scope()));
  }

  private Term expression(Expression expression, LocalScope scope) {
    return resolver.expressions().resolve(expression, scope);
  }

  private boolean canFail(TermPattern pattern) {
    if (pattern instanceof TermPattern.Constructor match) {
      Environment environment = resolver.environment();
      return environment
              .constructor(match.name())
              .filter(
                  constructor -> environment.dataType(constructor.type()).constructors().size() > 1)
              .isPresent()
          || Lists.any(match.fields(), this::canFail);
    } else if (pattern instanceof TermPattern.Bind bind) {
      return canFail(bind.inner());
    } else if (pattern instanceof TermPattern.Strict strict) {
      return canFail(strict.inner());
    } else if (pattern instanceof TermPattern.Annotated annotated) {
      return canFail(annotated.inner());
    } else if (pattern instanceof TermPattern.View view) {
      return canFail(view.inner());
    }
    return pattern instanceof TermPattern.Constant || pattern instanceof TermPattern.Overloaded;
  }
}
