package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;
import java.util.List;

/** {@code forall a. context => C t u}; the binders are empty without a {@code forall}. */
public record InstanceHead(
    Span span,
    Overlap overlap,
    List<TypeBinder> binders,
    List<TypeSyntax> context,
    Identifier className,
    List<TypeSyntax> arguments) {

  /** The pragma after {@code instance}. */
  public enum Overlap {
    UNSPECIFIED,
    OVERLAPPING,
    OVERLAPPABLE,
    OVERLAPS,
    INCOHERENT
  }
}
