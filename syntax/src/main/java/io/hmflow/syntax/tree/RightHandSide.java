package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;

/** What follows the patterns of an equation or a case: at least one body, and its {@code where}. */
public record RightHandSide(Span span, List<GuardedBody> bodies, List<Declaration> where) {}
