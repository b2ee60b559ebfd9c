package io.hmflow.tests.generate;

/** An expression and its type: something that generated code can use. */
record Value(String text, Scheme scheme) {
  static Value of(String text, Type type) {
    return new Value(text, Scheme.of(type));
  }

  Type type() {
    return scheme.body();
  }

  boolean canGive(Type target) {
    return !scheme.aritiesFor(target).isEmpty();
  }
}
