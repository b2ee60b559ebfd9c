package io.hmflow.baselines.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  @Property(tries = 300, seed = "1")
  void flooredDivisionAgreesWithThatOfWords(@ForAll int dividend, @ForAll int other) {
    long divisor = other == 0 ? 1 : other;
    BigInteger bigDividend = BigInteger.valueOf(dividend);
    BigInteger bigDivisor = BigInteger.valueOf(divisor);

    assertThat(Arithmetic.floorDivide(bigDividend, bigDivisor))
        .isEqualTo(Math.floorDiv(dividend, divisor));
    assertThat(Arithmetic.floorModulo(bigDividend, bigDivisor))
        .isEqualTo(Math.floorMod(dividend, divisor));
  }

  @Property(tries = 1000, seed = "2")
  void fractionsRoundAsJavaReadsDecimals(
      @ForAll @LongRange(min = 1) long digits, @ForAll @IntRange(min = -350, max = 320) int power) {
    BigInteger numerator =
        BigInteger.TEN.pow(Math.max(power, 0)).multiply(BigInteger.valueOf(-digits));
    BigInteger denominator = BigInteger.TEN.pow(Math.max(-power, 0));
    String decimal = -digits + "e" + power;

    assertThat(Arithmetic.nearestDouble(numerator, denominator))
        .isEqualTo(Double.parseDouble(decimal));
    assertThat(Arithmetic.nearestFloat(numerator, denominator))
        .isEqualTo(Float.parseFloat(decimal));
  }

  @Test
  void tiesGoToTheEvenNeighbour() {
    assertThat(Arithmetic.nearestFloat(BigInteger.valueOf(0x1000001), BigInteger.ONE))
        .isEqualTo(0x1000000);
    assertThat(Arithmetic.nearestFloat(BigInteger.valueOf(0x1000003), BigInteger.ONE))
        .isEqualTo(0x1000004);
  }

  @Test
  void truncationIsExactAtEverySize() {
    for (double number : new double[] {0, -0.9, 2.5, -0x1p63, 0x1p63, -1.5e200, Double.MAX_VALUE}) {
      assertThat(Arithmetic.truncate(number)).isEqualTo(new BigDecimal(number).toBigInteger());
    }
  }
}
