package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;

/**
 * {@code f = value} in a record expression or pattern. A pun arrives expanded: its value is the
 * unqualified variable, at the field's own place.
 */
public record Field<T>(Span span, Identifier name, T value) {}
