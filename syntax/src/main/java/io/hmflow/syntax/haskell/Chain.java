package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser.ExpressionContext;
import io.hmflow.syntax.grammar.HaskellParser.LinkContext;
import io.hmflow.syntax.grammar.HaskellParser.OperandContext;
import io.hmflow.syntax.grammar.HaskellParser.PrimaryContext;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operands with one operator between each two, before it is known whether they are a pattern. */
record Chain(List<OperandContext> operands, List<Lexeme> operators) {

  /** All of an expression but its type annotation. */
  static Chain of(ExpressionContext expression) {
    return upTo(expression, expression.links.size());
  }

  /** The start of an expression, with this many of its operators. */
  static Chain upTo(ExpressionContext expression, int count) {
    if (count == 0) {
      return new Chain(List.of(expression.first), List.of());
    }
    List<OperandContext> operands = new ArrayList<>(count + 1);
    List<Lexeme> operators = new ArrayList<>(count);
    operands.add(expression.first);
    for (LinkContext link : expression.links.subList(0, count)) {
      Lexeme operator = Tokens.lexeme(link.symbol.token);
      if (link.right == null) {
        throw new SyntaxException(
            operator.span(), "the operator '" + operator.getText() + "' has no right operand");
      }
      operators.add(operator);
      operands.add(link.right);
    }
    return new Chain(operands, operators);
  }

  /** The only atom of an expression that has nothing else, not even a sign or braces. */
  static @Nullable PrimaryContext solePrimary(ExpressionContext expression) {
    OperandContext operand = expression.first;
    boolean alone =
        expression.links.isEmpty()
            && operand.minus == null
            && operand.atoms.size() == 1
            && operand.atoms.get(0).records.isEmpty();
    return alone ? operand.atoms.get(0).base : null;
  }

  Span span() {
    return Tokens.span(operands.get(0).start, operands.get(operators.size()).stop);
  }

  Chain before(int operator) {
    return new Chain(operands.subList(0, operator + 1), operators.subList(0, operator));
  }

  Chain after(int operator) {
    return new Chain(
        operands.subList(operator + 1, operands.size()),
        operators.subList(operator + 1, operators.size()));
  }

  /** The position of the first operator that is no constructor, or -1. */
  int variableOperator() {
    for (int index = 0; index < operators.size(); index++) {
      if (!Tokens.identifier(operators.get(index)).isConstructor()) {
        return index;
      }
    }
    return -1;
  }

  List<Identifier> operatorNames() {
    List<Identifier> names = new ArrayList<>(operators.size());
    for (Lexeme operator : operators) {
      names.add(Tokens.identifier(operator));
    }
    return List.copyOf(names);
  }
}
