package io.hmflow.syntax.preprocess;

/** Bounds the text that macros and includes produce for one file, which can be exponential. */
final class Budget {
  private static final int MAXIMUM_CHARACTERS = 20_000_000;

  private long spent;

  void spend(long characters) {
    spent += characters;
    if (spent > MAXIMUM_CHARACTERS) {
      throw new PreprocessorException(
          "macros and includes expand to more than the limit of "
              + MAXIMUM_CHARACTERS
              + " characters");
    }
  }
}
