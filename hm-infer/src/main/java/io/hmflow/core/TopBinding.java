package io.hmflow.core;

import io.hmflow.syntax.Span;

/**
 * A top-level binding, whether written or generated. Instance methods, default methods and field
 * selectors are top-level bindings too.
 */
public record TopBinding(Name name, Span span, Definition definition) {}
