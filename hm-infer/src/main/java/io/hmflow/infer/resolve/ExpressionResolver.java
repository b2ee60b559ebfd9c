package io.hmflow.infer.resolve;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.fixity.OperatorChain;
import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Expression;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Resolves expressions. */
final class ExpressionResolver {
  private final Resolver resolver;

  ExpressionResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  Term resolve(Expression expression, LocalScope scope) {
    if (expression instanceof Expression.Variable variable) {
      return resolver.occurrence(variable.name(), variable.span(), scope).term();
    } else if (expression instanceof Expression.Constructor constructor) {
      return resolver.occurrence(constructor.name(), constructor.span(), scope).term();
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      return resolve(parenthesized.inner(), scope);
    } else if (expression instanceof Expression.OperatorChain chain) {
      return chain(chain, scope);
    } else if (expression instanceof Expression.TypeArgument argument) {
      return new Term.TypeArgument(
          argument.span(), resolver.types().typeArgument(argument.type(), scope));
    }
    return resolver.written(expression.span(), compound(expression, scope));
  }

  private List<Term> resolveAll(List<Expression> expressions, LocalScope scope) {
    return Lists.map(expressions, expression -> resolve(expression, scope));
  }

  private Term compound(Expression expression, LocalScope scope) {
    Span span = expression.span();
    if (expression instanceof Expression.Application call) {
      return new Term.Apply(
          span,
          resolve(call.function(), scope),
          resolveAll(call.arguments(), scope),
          Term.Visibility.WRITTEN);
    } else if (expression instanceof Expression.Literal literal) {
      return new LiteralResolver(resolver).expression(span, literal.value());
    } else if (expression instanceof Expression.Tuple tuple) {
      return new Terms(span).tuple(resolveAll(tuple.components(), scope));
    } else if (expression instanceof Expression.ListOf list) {
      return new Term.ListOf(span, resolveAll(list.elements(), scope));
    } else if (expression instanceof Expression.LeftSection section) {
      return leftSection(section, scope);
    } else if (expression instanceof Expression.RightSection section) {
      return rightSection(section, scope);
    } else if (expression instanceof Expression.TupleSection section) {
      return tupleSection(section, scope);
    } else if (expression instanceof Expression.Range range) {
      return range(range, scope);
    } else if (expression instanceof Expression.RecordConstruction construction) {
      return resolver.records().construction(construction, scope);
    } else if (expression instanceof Expression.RecordUpdate update) {
      return resolver.records().update(update, scope);
    } else if (expression instanceof Expression.Annotated annotated) {
      TypeResolver.Signature signature = resolver.types().signature(annotated.type(), scope);
      return new Term.Annotated(
          span, resolve(annotated.expression(), signature.bodyScope()), signature.type());
    }
    return control(expression, scope);
  }

  private Term control(Expression expression, LocalScope scope) {
    Span span = expression.span();
    if (expression instanceof Expression.Lambda lambda) {
      PatternResolver patterns = new PatternResolver(resolver, scope);
      List<TermPattern> parameters = Lists.map(lambda.parameters(), patterns::parameter);
      Terms terms = new Terms(span);
      return terms.function(
          "lambda", List.of(terms.clause(parameters, resolve(lambda.body(), patterns.scope()))));
    } else if (expression instanceof Expression.LambdaCase lambda) {
      return new Term.Lambda(span, 1, alternatives(lambda.alternatives(), scope), "lambda");
    } else if (expression instanceof Expression.Case match) {
      return new Term.Case(
          span,
          List.of(resolve(match.scrutinee(), scope)),
          alternatives(match.alternatives(), scope));
    } else if (expression instanceof Expression.If choice) {
      return new Term.If(
          span,
          resolve(choice.condition(), scope),
          resolve(choice.whenTrue(), scope),
          resolve(choice.whenFalse(), scope));
    } else if (expression instanceof Expression.MultiWayIf choice) {
      return resolver.equations().guarded(choice.branches(), scope).asTerm(span);
    } else if (expression instanceof Expression.Let let) {
      LocalBlock block = LocalBlock.resolve(resolver, let.declarations(), scope);
      return block.around(span, resolve(let.body(), block.scope()));
    } else if (expression instanceof Expression.Do block) {
      return resolver.statements().doBlock(block, scope);
    }
    return resolver.statements().comprehension((Expression.Comprehension) expression, scope);
  }

  private List<Clause> alternatives(List<Expression.Alternative> alternatives, LocalScope scope) {
    return Lists.map(
        alternatives,
        each ->
            resolver
                .equations()
                .clause(each.span(), List.of(each.pattern()), each.rightHandSide(), scope));
  }

  private Term chain(Expression.OperatorChain syntax, LocalScope scope) {
    OperatorChain<Term> chain = new OperatorChain<>(resolver.reporter());
    for (int i = 0; i < syntax.operands().size(); i++) {
      if (i > 0) {
        Identifier name = syntax.operators().get(i - 1);
        Resolver.Occurrence operator = resolver.occurrence(name, name.span(), scope);
        chain.operator(
            name,
            operator.fixity(),
            (whole, operands) -> call(whole, operator.term(), operands, Term.Visibility.WRITTEN));
      }
      Expression.Operand operand = syntax.operands().get(i);
      if (operand.minus().isPresent()) {
        Term negate = new Terms(operand.minus().get()).global(WiredIn.NEGATE);
        chain.negation(
            negate.span(),
            (whole, operands) -> call(whole, negate, operands, Term.Visibility.IMPLICIT));
      }
      chain.operand(resolve(operand.expression(), scope), operand.expression().span());
    }
    return chain.finish();
  }

  private Term call(Span span, Term operator, List<Term> operands, Term.Visibility visibility) {
    return resolver.written(new Term.Apply(span, operator, operands, visibility));
  }

  private Term leftSection(Expression.LeftSection section, LocalScope scope) {
    Resolver.Occurrence operator =
        resolver.occurrence(section.operator(), section.operator().span(), scope);
    checkSection(
        section.operator(),
        section.operand(),
        scope,
        inner -> OperatorChain.groupsTo(Fixity.Associativity.LEFT, inner, operator.fixity()));
    return new Terms(section.span())
        .call(operator.term(), List.of(resolve(section.operand(), scope)));
  }

  /** {@code (+ e)} is {@code \x -> x + e}, with {@code e} shared between the calls. */
  private Term rightSection(Expression.RightSection section, LocalScope scope) {
    Resolver.Occurrence operator =
        resolver.occurrence(section.operator(), section.operator().span(), scope);
    checkSection(
        section.operator(),
        section.operand(),
        scope,
        inner -> OperatorChain.groupsTo(Fixity.Associativity.RIGHT, operator.fixity(), inner));
    Terms terms = new Terms(section.span());
    Binder.Local left = new Binder.Local("left");
    Binder.Local right = new Binder.Local("right");
    Term operand = resolve(section.operand(), scope);
    boolean isAtom =
        operand.unmarked() instanceof Term.Variable
            || section.operand() instanceof Expression.Literal;
    Term argument = isAtom ? operand : new Term.Variable(operand.span(), right);
    Term function =
        terms.lambda(
            "section",
            List.of(left),
            terms.call(operator.term(), List.of(terms.variable(left), argument)));
    return isAtom ? function : terms.match(operand, terms.bind(right), function);
  }

  private void checkSection(
      Identifier operator, Expression operand, LocalScope scope, Predicate<Fixity> bindsTighter) {
    if (operand instanceof Expression.OperatorChain chain
        && !Lists.all(
            chain.operators(),
            inner -> bindsTighter.test(resolver.occurrence(inner, inner.span(), scope).fixity()))) {
      resolver
          .reporter()
          .report(
              operator.span(),
              "fixity",
              "the operand of this section of "
                  + Reporter.quote(operator)
                  + " needs parentheses, since its operators bind less tightly");
    }
  }

  private Term tupleSection(Expression.TupleSection section, LocalScope scope) {
    Terms terms = new Terms(section.span());
    List<Binder.Local> missing = new ArrayList<>();
    List<Term> components = new ArrayList<>();
    for (Optional<Expression> component : section.components()) {
      if (component.isEmpty()) {
        missing.add(new Binder.Local("component"));
      }
      components.add(
          component.isEmpty()
              ? terms.variable(Lists.last(missing))
              : resolve(component.get(), scope));
    }
    return terms.lambda("section", missing, terms.tuple(components));
  }

  private Term range(Expression.Range range, LocalScope scope) {
    List<Expression> bounds = new ArrayList<>(List.of(range.from()));
    range.then().ifPresent(bounds::add);
    range.to().ifPresent(bounds::add);
    Name open = range.then().isPresent() ? WiredIn.ENUM_FROM_THEN : WiredIn.ENUM_FROM;
    Name closed = range.then().isPresent() ? WiredIn.ENUM_FROM_THEN_TO : WiredIn.ENUM_FROM_TO;
    Terms terms = new Terms(range.span());
    return terms.call(
        terms.global(range.to().isPresent() ? closed : open), resolveAll(bounds, scope));
  }
}
