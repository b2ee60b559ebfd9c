package io.hmflow.syntax.preprocess;

import java.util.Set;

/**
 * A preprocessor line such as {@code #if X}.
 *
 * @param argument what follows the name, without comments and line continuations
 * @param end the offset of the line feed that ends it, or of the end of the text
 */
public record Directive(String name, String argument, int end) {
  private static final Set<String> NAMES =
      Set.of(
          "define", "elif", "else", "endif", "error", "if", "ifdef", "ifndef", "include", "line",
          "pragma", "undef", "warning");

  /** Whether the line that starts at this offset is a directive. */
  public static boolean startsAt(String text, int start) {
    if (text.charAt(start) != '#') {
      return false;
    }
    int nameStart = Scanning.skipBlanks(text, start + 1);
    return NAMES.contains(text.substring(nameStart, Scanning.wordEnd(text, nameStart)));
  }

  /**
   * Whether a line that starts with {@code #} is {@code #!} or one that a preprocessor leaves
   * behind.
   */
  public static boolean isInert(String text, int start) {
    int word = Scanning.skipBlanks(text, start + 1);
    return text.startsWith("#!", start)
        || text.startsWith("line ", word)
        || text.startsWith("pragma ", word)
        || Character.isDigit(Scanning.charAt(text, word));
  }

  static Directive read(String text, int start) {
    int nameStart = Scanning.skipBlanks(text, start + 1);
    int offset = Scanning.wordEnd(text, nameStart);
    String name = text.substring(nameStart, offset);
    StringBuilder argument = new StringBuilder();
    while (offset < text.length() && text.charAt(offset) != '\n') {
      if (text.startsWith("\\\n", offset)) {
        offset += 2;
      } else if (text.startsWith("/*", offset)) {
        offset = Scanning.cCommentEnd(text, offset);
        argument.append(Macro.JOINT);
      } else {
        int end = Scanning.quotedEnd(text, offset);
        argument.append(text, offset, end);
        offset = end;
      }
    }
    String written = argument.toString();
    return new Directive(
        name,
        (name.equals("define") ? written : written.replace(Macro.JOINT, " ")).strip(),
        offset);
  }
}
