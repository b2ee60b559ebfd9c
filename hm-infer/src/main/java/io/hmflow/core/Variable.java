package io.hmflow.core;

/** A local variable. Its id is unique within its {@link TopBinding}. */
public record Variable(int id, String name) {}
