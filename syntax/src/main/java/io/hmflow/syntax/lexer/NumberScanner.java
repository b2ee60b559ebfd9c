package io.hmflow.syntax.lexer;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.preprocess.MappedText;
import io.hmflow.syntax.preprocess.Scanning;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numeric literals. */
final class NumberScanner {
  private static final int MAXIMUM_LENGTH = 100_000;
  private static final BigInteger MAXIMUM_EXPONENT = BigInteger.valueOf(100_000);

  private final MappedText source;
  private final String text;
  private final Dialect dialect;

  NumberScanner(MappedText source, Dialect dialect) {
    this.source = source;
    this.text = source.text();
    this.dialect = dialect;
  }

  /** Reads the number at a digit, or at the minus sign before one. */
  Scanned scan(int start) {
    int first = text.charAt(start) == '-' ? start + 1 : start;
    int radix = radixAt(first);
    int digitsStart = radix == 10 ? first : first + 2;
    int wholeEnd = digitsEnd(digitsStart, radix);
    int fractionEnd = radix == 10 ? fractionEnd(wholeEnd, radix) : wholeEnd;
    int end = radix == 10 ? exponentEnd(fractionEnd, 'e') : wholeEnd;
    Diagnostic problem = check(start, end, radix);
    if (problem != null) {
      return Scanned.invalid(end, problem);
    }
    String digits = text.substring(start, first) + withoutUnderscores(digitsStart, fractionEnd);
    if (end == wholeEnd) {
      return integer(new BigInteger(digits, radix), end);
    }
    BigInteger exponent =
        end == fractionEnd
            ? BigInteger.ZERO
            : new BigInteger(withoutUnderscores(fractionEnd, end).substring(1));
    if (exponent.abs().compareTo(MAXIMUM_EXPONENT) > 0) {
      return Scanned.invalid(
          end,
          new Diagnostic(
              source.span(start, end),
              "limit",
              "this exponent is beyond the limit of " + MAXIMUM_EXPONENT));
    }
    return fraction(new BigDecimal(digits).scaleByPowerOfTen(exponent.intValue()), end);
  }

  private @Nullable Diagnostic check(int start, int end, int radix) {
    if (end - start > MAXIMUM_LENGTH) {
      return new Diagnostic(
          source.span(start, end),
          "limit",
          "this number is longer than the limit of " + MAXIMUM_LENGTH + " digits");
    }
    if (!dialect.has(Extension.NUMERIC_UNDERSCORES)
        && text.substring(start, end).indexOf('_') >= 0) {
      return Extension.NUMERIC_UNDERSCORES.missingAt(
          source.span(start, end), "an underscore in a number");
    }
    if (radix == 16
        && dialect.has(Extension.HEX_FLOAT_LITERALS)
        && exponentEnd(fractionEnd(end, 16), 'p') > end) {
      return Extension.HEX_FLOAT_LITERALS.unsupportedAt(
          source.span(start, end), "a hexadecimal fraction");
    }
    return null;
  }

  private Scanned integer(BigInteger value, int end) {
    int hashes = hashesAt(end);
    return Scanned.valid(
        end + hashes,
        hashes == 2
            ? new LiteralSyntax.OfUnboxedWord(value)
            : new LiteralSyntax.OfInteger(value, hashes == 1));
  }

  private Scanned fraction(BigDecimal value, int end) {
    int hashes = hashesAt(end);
    if (hashes == 0
        && dialect.has(Extension.NUM_DECIMALS)
        && value.stripTrailingZeros().scale() <= 0) {
      return integer(value.toBigInteger(), end);
    }
    return Scanned.valid(
        end + hashes,
        hashes == 1
            ? new LiteralSyntax.OfUnboxedFloat(value)
            : new LiteralSyntax.OfFraction(value, hashes == 2));
  }

  private int hashesAt(int offset) {
    if (!dialect.has(Extension.MAGIC_HASH) || !text.startsWith("#", offset)) {
      return 0;
    }
    return text.startsWith("##", offset) ? 2 : 1;
  }

  private int radixAt(int offset) {
    if (text.charAt(offset) != '0') {
      return 10;
    }
    int radix =
        switch (Scanning.charAt(text, offset + 1)) {
          case 'x', 'X' -> 16;
          case 'o', 'O' -> 8;
          case 'b', 'B' -> dialect.has(Extension.BINARY_LITERALS) ? 2 : 10;
          default -> 10;
        };
    return radix != 10 && digitsEnd(offset + 2, radix) > offset + 2 ? radix : 10;
  }

  /** Underscores count only where a digit follows them. */
  private int digitsEnd(int start, int radix) {
    int end = start;
    for (int next = skipUnderscores(end); isDigit(next, radix); next = skipUnderscores(end)) {
      end = next + 1;
    }
    return end;
  }

  private int fractionEnd(int start, int radix) {
    return text.startsWith(".", start) && isDigit(start + 1, radix)
        ? digitsEnd(start + 1, radix)
        : start;
  }

  private int exponentEnd(int start, char letter) {
    int offset = skipUnderscores(start);
    if (Character.toLowerCase(Scanning.charAt(text, offset)) != letter) {
      return start;
    }
    char sign = Scanning.charAt(text, offset + 1);
    int digits = offset + (sign == '+' || sign == '-' ? 2 : 1);
    return isDigit(digits, 10) ? digitsEnd(digits, 10) : start;
  }

  private int skipUnderscores(int start) {
    int end = start;
    while (Scanning.charAt(text, end) == '_') {
      end++;
    }
    return end;
  }

  private boolean isDigit(int offset, int radix) {
    char character = Scanning.charAt(text, offset);
    return character < 128 && Character.digit(character, radix) >= 0;
  }

  private String withoutUnderscores(int start, int end) {
    return text.substring(start, end).replace("_", "");
  }
}
