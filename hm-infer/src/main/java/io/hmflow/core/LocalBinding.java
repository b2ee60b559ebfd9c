package io.hmflow.core;

/** One binding of a {@code let}. */
public record LocalBinding(Variable variable, Definition definition) {}
