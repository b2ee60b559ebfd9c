package io.hmflow.syntax.tree;

/** One class of a {@code deriving} clause, such as {@code Eq} or {@code MonadState Int}. */
public record Deriving(Strategy strategy, TypeSyntax derivedClass) {

  /** The keyword after {@code deriving}. */
  public enum Strategy {
    UNSPECIFIED,
    STOCK,
    NEWTYPE,
    ANYCLASS
  }
}
