package io.hmflow.cli.report;

/** Small pieces of text for people. */
public final class Words {
  private Words() {}

  /** {@code 1 call}, {@code 1,200 calls}. */
  public static String count(long number, String noun) {
    return grouped(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /**
   * Text from the input, with every character that could steer a terminal or a table made visible.
   */
  public static String inert(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      boolean reorders = (next >= 0x202A && next <= 0x202E) || (next >= 0x2066 && next <= 0x2069);
      if (next < ' ') {
        // The block of pictures for control characters is in their order.
        shown.append((char) ('␀' + next));
      } else {
        shown.append(reorders || Character.isISOControl(next) ? '�' : next);
      }
    }
    return shown.toString();
  }
}
