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
}
