package io.hmflow.infer.elaborate;

import io.hmflow.core.Literal;

/** The names of constants. */
final class Constants {
  private static final int LONGEST_NAME = 24;

  private Constants() {}

  /** The constant as source text, cut short if it is long. */
  static String show(Literal value) {
    if (value instanceof Literal.OfInt number) {
      return Long.toString(number.value());
    }
    if (value instanceof Literal.OfInteger number) {
      return shortened(number.value().toString());
    }
    if (value instanceof Literal.OfFloat number) {
      return Float.toString(number.value());
    }
    if (value instanceof Literal.OfDouble number) {
      return Double.toString(number.value());
    }
    return value instanceof Literal.OfChar character
        ? quoted('\'', Character.toString(character.codePoint()))
        : quoted('"', shortened(((Literal.OfString) value).value()));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_NAME
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME)) + "...";
  }

  private static String quoted(char quote, String text) {
    StringBuilder result = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int next = text.codePointAt(i);
      if (next == quote || next == '\\') {
        result.append('\\').appendCodePoint(next);
      } else if (next == '\n') {
        result.append("\\n");
      } else if (Character.isISOControl(next) || Character.getType(next) == Character.SURROGATE) {
        result.append('\\').append(next);
      } else {
        result.appendCodePoint(next);
      }
    }
    return result.append(quote).toString();
  }
}
