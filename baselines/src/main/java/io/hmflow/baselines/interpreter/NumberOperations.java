package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Shape;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;

/** The operations on numbers and characters. */
final class NumberOperations {
  private final DataValues data;

  NumberOperations(DataValues data) {
    this.data = data;
  }

  Operation onInts(String name) {
    return switch (name) {
      case "intAdd" -> ints((a, b) -> a + b);
      case "intSubtract" -> ints((a, b) -> a - b);
      case "intMultiply" -> ints((a, b) -> a * b);
      case "intQuot" -> ints((a, b) -> a / divisor(b));
      case "intRem" -> ints((a, b) -> a % divisor(b));
      case "intDiv" -> ints((a, b) -> Math.floorDiv(a, divisor(b)));
      case "intMod" -> ints((a, b) -> Math.floorMod(a, divisor(b)));
      case "intEqual" -> test(in -> in[0].asLong() == in[1].asLong());
      case "intLess" -> test(in -> in[0].asLong() < in[1].asLong());
      case "intLessEqual" -> test(in -> in[0].asLong() <= in[1].asLong());
      case "intAnd" -> ints((a, b) -> a & b);
      case "intOr" -> ints((a, b) -> a | b);
      case "intXor" -> ints((a, b) -> a ^ b);
      case "intShiftLeft" -> ints((a, b) -> a << b);
      case "intShiftRight" -> ints((a, b) -> a >> b);
      case "intShiftRightUnsigned" -> ints((a, b) -> a >>> b);
      case "intPopCount" -> (in, label) -> new Value.Word(Long.bitCount(in[0].asLong()), label);
      case "intToInteger" ->
          (in, label) -> new Value.Whole(BigInteger.valueOf(in[0].asLong()), label);
      case "intToDouble" -> (in, label) -> new Value.Real((double) in[0].asLong(), label);
      case "intToChar" -> character(c -> c);
      default -> Operations.missing(name);
    };
  }

  Operation onIntegers(String name) {
    return switch (name) {
      case "integerAdd" -> integers(BigInteger::add);
      case "integerSubtract" -> integers(BigInteger::subtract);
      case "integerMultiply" -> integers(BigInteger::multiply);
      case "integerQuot" -> integers((a, b) -> a.divide(divisor(b)));
      case "integerRem" -> integers((a, b) -> a.remainder(divisor(b)));
      case "integerDiv" -> integers((a, b) -> Arithmetic.floorDivide(a, divisor(b)));
      case "integerMod" -> integers((a, b) -> Arithmetic.floorModulo(a, divisor(b)));
      case "integerGcd" -> integers(BigInteger::gcd);
      case "integerEqual" -> test(in -> in[0].asInteger().equals(in[1].asInteger()));
      case "integerLess" -> test(in -> in[0].asInteger().compareTo(in[1].asInteger()) < 0);
      case "integerLessEqual" -> test(in -> in[0].asInteger().compareTo(in[1].asInteger()) <= 0);
      case "integerAnd" -> integers(BigInteger::and);
      case "integerOr" -> integers(BigInteger::or);
      case "integerXor" -> integers(BigInteger::xor);
      case "integerShift" ->
          (in, label) ->
              new Value.Whole(Arithmetic.shift(in[0].asInteger(), in[1].asLong()), label);
      case "integerToInt" -> (in, label) -> new Value.Word(in[0].asInteger().longValue(), label);
      case "integerShow" -> (in, label) -> data.string(in[0].asInteger().toString(), label);
      default -> Operations.missing(name);
    };
  }

  Operation onReals(String name) {
    return switch (name) {
      case "doubleAdd" -> reals((a, b) -> a + b);
      case "doubleSubtract" -> reals((a, b) -> a - b);
      case "doubleMultiply" -> reals((a, b) -> a * b);
      case "doubleDivide" -> reals((a, b) -> a / b);
      case "doublePower" -> reals(Arithmetic::power);
      case "doubleEqual" -> test(in -> in[0].asDouble() == in[1].asDouble());
      case "doubleLess" -> test(in -> in[0].asDouble() < in[1].asDouble());
      case "doubleLessEqual" -> test(in -> in[0].asDouble() <= in[1].asDouble());
      case "doubleNegate" -> real(a -> -a);
      case "doubleSqrt" -> real(Math::sqrt);
      case "doubleExp" -> real(Math::exp);
      case "doubleLog" -> real(Math::log);
      case "doubleSin" -> real(Math::sin);
      case "doubleCos" -> real(Math::cos);
      case "doubleTan" -> real(Math::tan);
      case "doubleAsin" -> real(Math::asin);
      case "doubleAcos" -> real(Math::acos);
      case "doubleAtan" -> real(Math::atan);
      case "doubleSinh" -> real(Math::sinh);
      case "doubleCosh" -> real(Math::cosh);
      case "doubleTanh" -> real(Math::tanh);
      case "doubleLog1p" -> real(Math::log1p);
      case "doubleExpm1" -> real(Math::expm1);
      case "doubleToBits" ->
          (in, label) -> new Value.Word(Double.doubleToRawLongBits(in[0].asDouble()), label);
      case "doubleFromBits" ->
          (in, label) -> new Value.Real(Double.longBitsToDouble(in[0].asLong()), label);
      case "doubleTruncate" ->
          (in, label) -> new Value.Whole(Arithmetic.truncate(in[0].asDouble()), label);
      case "doubleFromRatio" ->
          (in, label) ->
              new Value.Real(Arithmetic.nearestDouble(in[0].asInteger(), in[1].asInteger()), label);
      case "floatFromRatio" ->
          (in, label) ->
              new Value.Real(Arithmetic.nearestFloat(in[0].asInteger(), in[1].asInteger()), label);
      case "doubleToFloat" -> real(a -> (float) a);
      case "floatToDouble" -> real(a -> a);
      default -> Operations.missing(name);
    };
  }

  Operation onCharacters(String name) {
    return switch (name) {
      case "charToInt" -> character(c -> c);
      case "charEqual" -> onInts("intEqual");
      case "charToUpper" -> character(Character::toUpperCase);
      case "charToLower" -> character(Character::toLowerCase);
      case "charToTitle" -> character(Character::toTitleCase);
      case "charCategory" -> character(GeneralCategories::of);
      default -> Operations.missing(name);
    };
  }

  private Operation test(Predicate<Value[]> holds) {
    Shape yes = data.bool(true);
    Shape no = data.bool(false);
    return (in, label) -> new Value.Data(holds.test(in) ? yes : no, label, Ref.NONE);
  }

  private static Operation ints(LongBinaryOperator operator) {
    return (in, label) ->
        new Value.Word(operator.applyAsLong(in[0].asLong(), in[1].asLong()), label);
  }

  private static Operation integers(BinaryOperator<BigInteger> operator) {
    return (in, label) ->
        new Value.Whole(operator.apply(in[0].asInteger(), in[1].asInteger()), label);
  }

  private static Operation reals(DoubleBinaryOperator operator) {
    return (in, label) ->
        new Value.Real(operator.applyAsDouble(in[0].asDouble(), in[1].asDouble()), label);
  }

  private static Operation real(DoubleUnaryOperator operator) {
    return (in, label) -> new Value.Real(operator.applyAsDouble(in[0].asDouble()), label);
  }

  private static Operation character(IntUnaryOperator operator) {
    return (in, label) -> new Value.Word(operator.applyAsInt((int) in[0].asLong()), label);
  }

  private static long divisor(long number) {
    if (number == 0) {
      throw Thrown.Fault.of(Thrown.Fault.ARITHMETIC, "divide by zero");
    }
    return number;
  }

  private static BigInteger divisor(BigInteger number) {
    divisor(number.signum());
    return number;
  }
}
