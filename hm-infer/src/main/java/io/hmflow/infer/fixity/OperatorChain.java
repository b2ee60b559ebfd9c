package io.hmflow.infer.fixity;

import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.support.Reporter;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Groups one chain of expressions, patterns or types, which is fed in from left to right. An
 * operator waits on a stack until one that binds less tightly arrives.
 */
public final class OperatorChain<T> {
  private static final Fixity NEGATION = new Fixity(Fixity.Associativity.LEFT, 6);

  /** Builds the application of an operator to its one or two operands. */
  @FunctionalInterface
  public interface Builder<T> {
    T apply(Span whole, List<T> operands);
  }

  private record Operand<T>(T value, Span span) {}

  private record Operator<T>(
      Identifier name, Fixity fixity, Builder<T> builder, boolean isPrefix) {}

  private final Reporter reporter;
  private final Deque<Operand<T>> operands = new ArrayDeque<>();
  private final Deque<Operator<T>> operators = new ArrayDeque<>();

  public OperatorChain(Reporter reporter) {
    this.reporter = reporter;
  }

  /** The next operand; its span includes its parentheses. */
  public void operand(T value, Span span) {
    operands.push(new Operand<>(value, span));
  }

  /** A minus sign before the next operand. */
  public void negation(Span minus, Builder<T> builder) {
    Operator<T> negation = new Operator<>(new Identifier(minus, "", "-"), NEGATION, builder, true);
    if (!operators.isEmpty()
        && operators.element().fixity().precedence() >= NEGATION.precedence()) {
      reportMix(operators.element(), negation);
    }
    operators.push(negation);
  }

  public void operator(Identifier name, Fixity fixity, Builder<T> builder) {
    Operator<T> next = new Operator<>(name, fixity, builder, false);
    while (!operators.isEmpty()
        && !groupsTo(Fixity.Associativity.RIGHT, operators.element().fixity(), fixity)) {
      if (!groupsTo(Fixity.Associativity.LEFT, operators.element().fixity(), fixity)) {
        reportMix(operators.element(), next);
      }
      reduce();
    }
    operators.push(next);
  }

  /** The whole chain, after its last operand. */
  public T finish() {
    while (!operators.isEmpty()) {
      reduce();
    }
    return operands.element().value();
  }

  /** Whether the operand between two operators belongs to the one on that side. */
  public static boolean groupsTo(Fixity.Associativity side, Fixity left, Fixity right) {
    if (left.precedence() == right.precedence()) {
      return left.associativity() == side && right.associativity() == side;
    }
    return (left.precedence() > right.precedence()) == (side == Fixity.Associativity.LEFT);
  }

  private void reduce() {
    Operator<T> operator = operators.pop();
    Operand<T> right = operands.pop();
    if (operator.isPrefix()) {
      Span whole = operator.name().span().to(right.span());
      operand(operator.builder().apply(whole, List.of(right.value())), whole);
    } else {
      Operand<T> left = operands.pop();
      Span whole = left.span().to(right.span());
      operand(operator.builder().apply(whole, List.of(left.value(), right.value())), whole);
    }
  }

  private void reportMix(Operator<T> first, Operator<T> second) {
    reporter.report(
        second.name().span(),
        "fixity",
        "cannot mix " + describe(first) + " and " + describe(second) + " without parentheses");
  }

  private static String describe(Operator<?> operator) {
    String keyword =
        switch (operator.fixity().associativity()) {
          case LEFT -> "infixl";
          case RIGHT -> "infixr";
          case NONE -> "infix";
        };
    String name = (operator.isPrefix() ? "prefix " : "") + Reporter.quote(operator.name());
    return name + " (" + keyword + " " + operator.fixity().precedence() + ")";
  }
}
