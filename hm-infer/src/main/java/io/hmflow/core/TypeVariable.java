package io.hmflow.core;

/**
 * A type variable. Ids are not negative, and a binder inside a {@link TopBinding} never shadows
 * another binder of that binding.
 */
public record TypeVariable(int id, String name) {}
