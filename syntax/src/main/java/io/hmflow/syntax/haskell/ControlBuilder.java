package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.AlternativeContext;
import io.hmflow.syntax.grammar.HaskellParser.AlternativesContext;
import io.hmflow.syntax.grammar.HaskellParser.CaseContext;
import io.hmflow.syntax.grammar.HaskellParser.DefinitionContext;
import io.hmflow.syntax.grammar.HaskellParser.DoContext;
import io.hmflow.syntax.grammar.HaskellParser.ExpressionContext;
import io.hmflow.syntax.grammar.HaskellParser.GuardedCaseContext;
import io.hmflow.syntax.grammar.HaskellParser.GuardedValueContext;
import io.hmflow.syntax.grammar.HaskellParser.IfContext;
import io.hmflow.syntax.grammar.HaskellParser.LambdaContext;
import io.hmflow.syntax.grammar.HaskellParser.LetContext;
import io.hmflow.syntax.grammar.HaskellParser.PrimaryContext;
import io.hmflow.syntax.grammar.HaskellParser.StatementContext;
import io.hmflow.syntax.tree.Expression;
import io.hmflow.syntax.tree.GuardedBody;
import io.hmflow.syntax.tree.PatternSyntax;
import io.hmflow.syntax.tree.RightHandSide;
import io.hmflow.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the expressions that start with a keyword or a backslash, and their statements and guards.
 */
final class ControlBuilder {
  private final Reporter reporter;
  private final ExpressionBuilder expressions;
  private final PatternBuilder patterns;
  private final BindingBuilder bindings;

  ControlBuilder(Reporter reporter, TypeBuilder types, ExpressionBuilder expressions) {
    this.reporter = reporter;
    this.expressions = expressions;
    patterns = new PatternBuilder(reporter, types, expressions);
    bindings = new BindingBuilder(reporter, types, patterns, this);
  }

  static boolean isControl(PrimaryContext primary) {
    return switch (primary.start.getType()) {
      case HaskellParser.BACKSLASH,
          HaskellParser.LET,
          HaskellParser.IF,
          HaskellParser.CASE,
          HaskellParser.DO ->
          true;
      default -> false;
    };
  }

  BindingBuilder bindings() {
    return bindings;
  }

  Expression expression(Span span, PrimaryContext primary) {
    if (primary instanceof LambdaContext lambda) {
      return lambda(span, lambda);
    }
    if (primary instanceof LetContext let) {
      return let(span, let);
    }
    if (primary instanceof IfContext choice) {
      return conditional(span, choice);
    }
    if (primary instanceof CaseContext match) {
      return new Expression.Case(
          span, expressions.expression(match.scrutinee), alternatives(span, match.cases));
    }
    return doBlock(span, (DoContext) primary);
  }

  RightHandSide definition(DefinitionContext definition) {
    List<GuardedBody> bodies = new ArrayList<>();
    if (definition.body != null) {
      bodies.add(
          guarded(Tokens.span(definition.start, definition.body.stop), List.of(), definition.body));
    }
    for (GuardedValueContext branch : definition.guarded) {
      bodies.add(guarded(Tokens.span(branch), branch.guards, branch.body));
    }
    return new RightHandSide(
        Tokens.span(definition), List.copyOf(bodies), bindings.block(definition.where));
  }

  List<Statement> statements(List<StatementContext> written) {
    List<Statement> statements = new ArrayList<>(written.size());
    for (StatementContext statement : written) {
      statements.add(statement(statement));
    }
    return List.copyOf(statements);
  }

  private Statement statement(StatementContext statement) {
    Span span = Tokens.span(statement);
    if (statement.source != null) {
      return new Statement.Bind(
          span, patterns.pattern(statement.first), expressions.expression(statement.source));
    }
    if (Chain.solePrimary(statement.first) instanceof LetContext let
        && let.body == null
        && statement.first.annotation == null) {
      return new Statement.Let(span, bindings.block(let.bindings));
    }
    return new Statement.Plain(span, expressions.expression(statement.first));
  }

  private Expression lambda(Span span, LambdaContext lambda) {
    if (lambda.cases == null) {
      return new Expression.Lambda(
          span, patterns.atoms(lambda.parameters, 0), expressions.expression(lambda.body));
    }
    reporter.require(Extension.LAMBDA_CASE, span, "'\\case'");
    return new Expression.LambdaCase(span, alternatives(span, lambda.cases));
  }

  private Expression let(Span span, LetContext let) {
    if (let.body == null) {
      throw new SyntaxException(
          Tokens.span(let.start),
          "this 'let' has no 'in'",
          "only a statement can do without it; check that the lines of the block line up");
    }
    return new Expression.Let(span, bindings.block(let.bindings), expressions.expression(let.body));
  }

  private Expression conditional(Span span, IfContext choice) {
    if (choice.condition == null) {
      reporter.require(Extension.MULTI_WAY_IF, span, "'if' with guards");
      return new Expression.MultiWayIf(span, branches(choice.branches));
    }
    reporter.refuseUnder(Extension.REBINDABLE_SYNTAX, span, "'if'");
    return new Expression.If(
        span,
        expressions.expression(choice.condition),
        expressions.expression(choice.whenTrue),
        expressions.expression(choice.whenFalse));
  }

  private Expression doBlock(Span span, DoContext block) {
    reporter.refuseUnder(Extension.REBINDABLE_SYNTAX, span, "'do'");
    reporter.refuseUnder(Extension.APPLICATIVE_DO, span, "'do'");
    List<Statement> statements = statements(block.block.items);
    if (statements.isEmpty()) {
      throw new SyntaxException(
          span,
          "this 'do' block is empty",
          "its statements must be indented further than the block around it");
    }
    int last = statements.size() - 1;
    if (!(statements.get(last) instanceof Statement.Plain result)) {
      throw new SyntaxException(
          statements.get(last).span(), "the last statement of a 'do' block must be an expression");
    }
    return new Expression.Do(span, List.copyOf(statements.subList(0, last)), result.expression());
  }

  private List<Expression.Alternative> alternatives(Span whole, AlternativesContext block) {
    if (block.items.isEmpty()) {
      reporter.require(Extension.EMPTY_CASE, whole, "a 'case' without alternatives");
    }
    List<Expression.Alternative> alternatives = new ArrayList<>();
    for (AlternativeContext item : block.items) {
      PatternSyntax pattern = patterns.pattern(item.pattern);
      List<GuardedBody> bodies =
          item.body == null
              ? branches(item.guarded)
              : List.of(guarded(Tokens.span(item.arrow, item.body.stop), List.of(), item.body));
      Span span = Tokens.span(item);
      alternatives.add(
          new Expression.Alternative(
              span,
              pattern,
              new RightHandSide(
                  Tokens.join(bodies.get(0).span(), span), bodies, bindings.block(item.where))));
    }
    return List.copyOf(alternatives);
  }

  private List<GuardedBody> branches(List<GuardedCaseContext> written) {
    List<GuardedBody> branches = new ArrayList<>();
    for (GuardedCaseContext branch : written) {
      branches.add(guarded(Tokens.span(branch), branch.guards, branch.body));
    }
    return List.copyOf(branches);
  }

  private GuardedBody guarded(Span span, List<StatementContext> guards, ExpressionContext body) {
    return new GuardedBody(span, statements(guards), expressions.expression(body));
  }
}
