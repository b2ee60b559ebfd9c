package io.hmflow.cli.lsp;

import java.util.Optional;
import java.util.function.IntPredicate;

/** An identifier or an operator, without its qualifier. */
record Word(String text, int start) {
  private static final String SYMBOLS = "!#$%&*+./<=>?@\\^|-~:";

  /** The word that has the character at this offset. */
  static Optional<Word> at(Text source, int offset) {
    String all = source.content();
    if (offset >= all.length()) {
      return Optional.empty();
    }
    IntPredicate belongs = isOfName(all.charAt(offset)) ? Word::isOfName : Word::isOfOperator;
    if (!belongs.test(all.charAt(offset))) {
      return Optional.empty();
    }
    int start = offset;
    while (start > 0 && belongs.test(all.charAt(start - 1))) {
      start--;
    }
    int end = offset;
    while (end < all.length() && belongs.test(all.charAt(end))) {
      end++;
    }
    return Optional.of(new Word(all.substring(start, end), start));
  }

  int end() {
    return start + text.length();
  }

  /** Whether it is the last part of a name such as {@code Main.f.go}. */
  boolean ends(String qualifiedName) {
    return qualifiedName.endsWith("." + text);
  }

  private static boolean isOfName(int unit) {
    return Character.isLetterOrDigit(unit)
        || unit == '_'
        || unit == '\''
        || Character.isSurrogate((char) unit);
  }

  private static boolean isOfOperator(int unit) {
    return SYMBOLS.indexOf(unit) >= 0 || Character.getType(unit) == Character.MATH_SYMBOL;
  }
}
