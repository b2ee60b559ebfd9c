package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;

/** {@code | guards = body}; a body without guards has an empty list of them. */
public record GuardedBody(Span span, List<Statement> guards, Expression body) {}
