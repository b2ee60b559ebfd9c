package io.hmflow.syntax;

import java.util.Random;

/** Makes the small random edits of a careless typist. */
public final class Damage {
  private static final int LONGEST_EDIT = 8;

  private Damage() {}

  /** Replaces a short stretch of the text, which may be empty, with one from the donor. */
  public static String apply(String text, String donor, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(LONGEST_EDIT));
    int from = random.nextInt(donor.length() + 1);
    int to = Math.min(donor.length(), from + random.nextInt(LONGEST_EDIT));
    return text.substring(0, start) + donor.substring(from, to) + text.substring(end);
  }
}
