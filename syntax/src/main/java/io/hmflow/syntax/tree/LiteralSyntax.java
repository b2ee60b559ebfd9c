package io.hmflow.syntax.tree;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The value of a literal. It is {@code unboxed} when it ends in {@code #}. */
public sealed interface LiteralSyntax {
  boolean unboxed();

  /** {@code 1}, {@code 0xFF} or {@code 1#}. */
  record OfInteger(BigInteger value, boolean unboxed) implements LiteralSyntax {}

  /** {@code 1##}. */
  record OfUnboxedWord(BigInteger value) implements LiteralSyntax {
    @Override
    public boolean unboxed() {
      return true;
    }
  }

  /** {@code 1.5e3}, exactly, or the {@code Double#} {@code 1.5##}. */
  record OfFraction(BigDecimal value, boolean unboxed) implements LiteralSyntax {}

  /** {@code 1.5#}. */
  record OfUnboxedFloat(BigDecimal value) implements LiteralSyntax {
    @Override
    public boolean unboxed() {
      return true;
    }
  }

  /** {@code 'a'}. */
  record OfChar(int codePoint, boolean unboxed) implements LiteralSyntax {}

  /** {@code "a"}, with its escapes decoded. */
  record OfString(String value, boolean unboxed) implements LiteralSyntax {}
}
