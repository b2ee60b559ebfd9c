package io.hmflow.syntax.lambda;

import io.hmflow.syntax.Span;
import io.hmflow.syntax.lambda.CalculusParser.ApplicationContext;
import io.hmflow.syntax.lambda.CalculusParser.AtomContext;
import io.hmflow.syntax.lambda.CalculusParser.FixContext;
import io.hmflow.syntax.lambda.CalculusParser.IfContext;
import io.hmflow.syntax.lambda.CalculusParser.LambdaContext;
import io.hmflow.syntax.lambda.CalculusParser.LeafContext;
import io.hmflow.syntax.lambda.CalculusParser.LetContext;
import io.hmflow.syntax.lambda.CalculusParser.ParenthesesContext;
import io.hmflow.syntax.lambda.CalculusParser.ProductContext;
import io.hmflow.syntax.lambda.CalculusParser.SumContext;
import io.hmflow.syntax.lambda.CalculusParser.TermContext;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Turns what the parser matched into terms. */
final class TermBuilder {
  private final String file;

  TermBuilder(String file) {
    this.file = file;
  }

  Term term(TermContext term) {
    return foldLeft(term.operands, term.operators, this::sum);
  }

  Span span(Token token) {
    return span(token, token);
  }

  private Term sum(SumContext sum) {
    return foldLeft(sum.operands, sum.operators, this::product);
  }

  private Term product(ProductContext product) {
    return foldLeft(product.operands, product.operators, this::application);
  }

  private <C extends ParserRuleContext> Term foldLeft(
      List<C> operands, List<Token> operators, Function<C, Term> build) {
    Term result = build.apply(operands.get(0));
    for (int index = 1; index < operands.size(); index++) {
      C right = operands.get(index);
      result =
          new Term.Binary(
              span(operands.get(0).start, right.stop),
              operator(operators.get(index - 1)),
              result,
              build.apply(right));
    }
    return result;
  }

  private static Term.Operator operator(Token token) {
    return switch (token.getText()) {
      case "+" -> Term.Operator.ADD;
      case "-" -> Term.Operator.SUBTRACT;
      case "*" -> Term.Operator.MULTIPLY;
      case "==" -> Term.Operator.EQUAL;
      default -> Term.Operator.LESS;
    };
  }

  private Term application(ApplicationContext application) {
    Term result = atom(application.operands.get(0));
    for (AtomContext argument : application.operands.subList(1, application.operands.size())) {
      result = new Term.Application(span(application.start, argument.stop), result, atom(argument));
    }
    return result;
  }

  private Term atom(AtomContext atom) {
    Span span = span(atom.start, atom.stop);
    if (atom instanceof LeafContext leaf) {
      return leaf(span, leaf.token);
    }
    if (atom instanceof LambdaContext lambda) {
      return new Term.Lambda(span, binder(lambda.binder), term(lambda.body));
    }
    if (atom instanceof FixContext fix) {
      return new Term.Fix(span, binder(fix.binder), term(fix.body));
    }
    if (atom instanceof LetContext let) {
      return let.second == null
          ? new Term.Let(span, binder(let.first), term(let.value), term(let.body))
          : new Term.LetPair(
              span, binder(let.first), binder(let.second), term(let.value), term(let.body));
    }
    if (atom instanceof IfContext choice) {
      return new Term.If(
          span, term(choice.condition), term(choice.whenTrue), term(choice.whenFalse));
    }
    ParenthesesContext parentheses = (ParenthesesContext) atom;
    Term first = term(parentheses.first);
    return parentheses.second == null
        ? first
        : new Term.Pair(span, first, term(parentheses.second));
  }

  private static Term leaf(Span span, Token token) {
    return switch (token.getType()) {
      case CalculusParser.NAME -> new Term.Variable(span, token.getText());
      case CalculusParser.NUMBER -> new Term.IntegerLiteral(span, new BigInteger(token.getText()));
      default -> new Term.BooleanLiteral(span, token.getText().equals("True"));
    };
  }

  private Term.Binder binder(Token name) {
    return new Term.Binder(span(name), name.getText());
  }

  private Span span(Token first, Token last) {
    int length = last.getStopIndex() - last.getStartIndex() + 1;
    return new Span(
        file,
        first.getLine(),
        first.getCharPositionInLine() + 1,
        last.getLine(),
        last.getCharPositionInLine() + 1 + length);
  }
}
