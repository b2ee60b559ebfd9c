package io.hmflow.baselines.interpreter;

import java.math.BigInteger;

/** The arithmetic that Java lacks, or defines otherwise than Haskell and C do. */
final class Arithmetic {
  private static final int DOUBLE_PRECISION = 53;
  private static final int FLOAT_PRECISION = 24;

  private Arithmetic() {}

  static BigInteger floorDivide(BigInteger dividend, BigInteger divisor) {
    BigInteger[] division = dividend.divideAndRemainder(divisor);
    return division[1].signum() == -divisor.signum()
        ? division[0].subtract(BigInteger.ONE)
        : division[0];
  }

  static BigInteger floorModulo(BigInteger dividend, BigInteger divisor) {
    BigInteger remainder = dividend.remainder(divisor);
    return remainder.signum() == -divisor.signum() ? remainder.add(divisor) : remainder;
  }

  /** Multiplies by a power of two, rounding down. */
  static BigInteger shift(BigInteger number, long places) {
    if (number.signum() != 0 && places >= Integer.MAX_VALUE - number.bitLength()) {
      throw Thrown.Fault.of(Thrown.Fault.ARITHMETIC, "arithmetic overflow");
    }
    return number.shiftLeft((int) Math.max(places, -Integer.MAX_VALUE));
  }

  /** The whole part. As in GHC, an infinity or a NaN is read as if its exponent were ordinary. */
  static BigInteger truncate(double number) {
    if (Math.abs(number) < 0x1p63) {
      return BigInteger.valueOf((long) number);
    }
    long bits = Double.doubleToRawLongBits(number);
    long hiddenBit = 1L << (DOUBLE_PRECISION - 1);
    long significand = (bits & (hiddenBit - 1)) | hiddenBit;
    return BigInteger.valueOf(bits < 0 ? -significand : significand)
        .shiftLeft(Math.getExponent(number) - DOUBLE_PRECISION + 1);
  }

  /** C's {@code pow}, which is 1 in two cases where Java's is NaN. */
  static double power(double base, double exponent) {
    return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
  }

  static double nearestDouble(BigInteger numerator, BigInteger denominator) {
    return nearest(numerator, denominator, DOUBLE_PRECISION, Double.MIN_EXPONENT);
  }

  static float nearestFloat(BigInteger numerator, BigInteger denominator) {
    return (float) nearest(numerator, denominator, FLOAT_PRECISION, Float.MIN_EXPONENT);
  }

  /** Rounds a fraction to {@code precision} bits, fewer if it is subnormal, with ties to even. */
  private static double nearest(
      BigInteger numerator, BigInteger denominator, int precision, int minimumExponent) {
    BigInteger magnitude = numerator.abs();
    int exponent = magnitude.bitLength() - denominator.bitLength();
    if (scaled(magnitude, -exponent).compareTo(scaled(denominator, exponent)) < 0) {
      exponent--;
    }
    int lastPlace = Math.max(exponent, minimumExponent) - precision + 1;
    BigInteger divisor = scaled(denominator, lastPlace);
    BigInteger[] division = scaled(magnitude, -lastPlace).divideAndRemainder(divisor);
    int half = division[1].shiftLeft(1).compareTo(divisor);
    boolean roundsUp = half > 0 || (half == 0 && division[0].testBit(0));
    double significand = (double) (division[0].longValue() + (roundsUp ? 1 : 0));
    return numerator.signum() * Math.scalb(significand, lastPlace);
  }

  private static BigInteger scaled(BigInteger number, int places) {
    return number.shiftLeft(Math.max(places, 0));
  }
}
