package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;

/** A statement of a {@code do} block, a qualifier of a comprehension, or a guard. */
public sealed interface Statement {
  Span span();

  /** {@code p <- e}. */
  record Bind(Span span, PatternSyntax pattern, Expression source) implements Statement {}

  /** {@code let ...}. */
  record Let(Span span, List<Declaration> declarations) implements Statement {}

  /** An action, or a condition. */
  record Plain(Span span, Expression expression) implements Statement {}
}
