package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;

/** An item of an export list. */
public sealed interface Export permits Entity, Export.WholeModule {
  Span span();

  /** {@code module M}. */
  record WholeModule(Span span, Identifier name) implements Export {}
}
