package io.hmflow.core;

/** The kind of a type. */
public sealed interface Kind {
  Kind TYPE = Basic.TYPE;
  Kind CONSTRAINT = Basic.CONSTRAINT;

  /** The kinds that take no argument. */
  enum Basic implements Kind {
    TYPE,
    CONSTRAINT
  }

  /** The kind of a type that still takes an argument. */
  record Arrow(Kind parameter, Kind result) implements Kind {}

  /** Any kind, as for the parameter of {@code Proxy}. Equal ids within one kind stand for one. */
  record Polymorphic(int id) implements Kind {}
}
