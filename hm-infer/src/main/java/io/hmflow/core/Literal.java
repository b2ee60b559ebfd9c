package io.hmflow.core;

import java.math.BigInteger;

/** A constant of a primitive type, or a string. */
public sealed interface Literal {

  /** An {@code Int}: 64 bits, wrapping. */
  record OfInt(long value) implements Literal {}

  /** An {@code Integer}. */
  record OfInteger(BigInteger value) implements Literal {}

  /** A {@code Float}. */
  record OfFloat(float value) implements Literal {}

  /** A {@code Double}. */
  record OfDouble(double value) implements Literal {}

  /** A {@code Char}. */
  record OfChar(int codePoint) implements Literal {}

  /** A {@code [Char]}. */
  record OfString(String value) implements Literal {}

  /** The type that the constant has. */
  default Type type() {
    if (this instanceof OfInt) {
      return Type.of(Builtins.INT);
    }
    if (this instanceof OfInteger) {
      return Type.of(Builtins.INTEGER);
    }
    if (this instanceof OfFloat) {
      return Type.of(Builtins.FLOAT);
    }
    if (this instanceof OfDouble) {
      return Type.of(Builtins.DOUBLE);
    }
    Type character = Type.of(Builtins.CHAR);
    return this instanceof OfChar ? character : Type.of(Builtins.LIST, character);
  }
}
