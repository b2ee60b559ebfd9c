package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;

/** A thing named in an import or export list. */
public sealed interface Entity extends Export {
  Identifier name();

  /** {@code f} or {@code (+)}. */
  record Value(Span span, Identifier name) implements Entity {}

  /**
   * {@code T}, {@code T(..)}, {@code T(A, f)} or {@code type (+)}. In a {@code hiding} list a bare
   * {@code T} also names the data constructor.
   */
  record TypeOrClass(Span span, Identifier name, boolean allMembers, List<Identifier> members)
      implements Entity {}
}
