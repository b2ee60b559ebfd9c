package io.hmflow.infer.module;

/** How an operator groups with its neighbours. */
public record Fixity(Associativity associativity, int precedence) {
  public static final Fixity DEFAULT = new Fixity(Associativity.LEFT, 9);

  /** To which side operators of one precedence group. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }
}
