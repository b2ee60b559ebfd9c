package io.hmflow.core;

import java.util.List;

/** A dictionary. Dictionaries are built apart from terms, so that analyses can follow them. */
public sealed interface Evidence {

  /** A dictionary in scope. Its id is unique within its {@link TopBinding} or {@link Instance}. */
  record Parameter(int id, Constraint constraint) implements Evidence {}

  /** An instance at types, with evidence for its context. */
  record FromInstance(Name instance, List<Type> typeArguments, List<Evidence> arguments)
      implements Evidence {}

  /** The {@code index}th superclass of a dictionary of class {@code subclass}. */
  record Superclass(Evidence dictionary, Name subclass, int index) implements Evidence {}
}
