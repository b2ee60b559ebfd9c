package io.hmflow.syntax.lexer;

import java.util.Locale;

/** Haskell's classes of characters. */
final class Characters {
  private static final String ASCII_SYMBOLS = "!#$%&*+./<=>?@\\^|-~:";

  private Characters() {}

  /** The code point at an offset, or zero past the end. */
  static int at(String text, int offset) {
    return offset < text.length() ? text.codePointAt(offset) : 0;
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  static boolean isUpper(int character) {
    return character < 128
        ? character >= 'A' && character <= 'Z'
        : Character.isUpperCase(character) || Character.isTitleCase(character);
  }

  static boolean startsName(int character) {
    return character < 128
        ? (character >= 'a' && character <= 'z')
            || (character >= 'A' && character <= 'Z')
            || character == '_'
        : Character.isLetter(character);
  }

  static boolean continuesName(int character) {
    if (character < 128) {
      return startsName(character) || isDigit(character) || character == '\'';
    }
    int category = Character.getType(character);
    return Character.isLetterOrDigit(character)
        || category == Character.NON_SPACING_MARK
        || category == Character.OTHER_NUMBER;
  }

  static boolean isSymbol(int character) {
    if (character < 128) {
      return ASCII_SYMBOLS.indexOf(character) >= 0;
    }
    return switch (Character.getType(character)) {
      case Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL,
          Character.MODIFIER_SYMBOL,
          Character.OTHER_SYMBOL,
          Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          true;
      default -> false;
    };
  }

  static boolean isSpace(int character) {
    return character == ' '
        || (character >= '\t' && character <= '\r')
        || (character >= 128 && Character.isSpaceChar(character));
  }

  static int nameEnd(String text, int start) {
    int end = start;
    for (int character = at(text, end); continuesName(character); character = at(text, end)) {
      end += Character.charCount(character);
    }
    return end;
  }

  static int symbolEnd(String text, int start) {
    int end = start;
    for (int character = at(text, end); isSymbol(character); character = at(text, end)) {
      end += Character.charCount(character);
    }
    return end;
  }

  /** How a message names a character, which may be invisible. */
  static String describe(int character) {
    String digits = Integer.toHexString(character).toUpperCase(Locale.ROOT);
    String name = Character.getName(character);
    return "U+"
        + "0".repeat(Math.max(0, 4 - digits.length()))
        + digits
        + (name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")");
  }
}
