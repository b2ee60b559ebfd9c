package io.hmflow.syntax.preprocess;

import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.SyntaxException;
import java.util.Arrays;

/** Finds the code in a literate file, written after {@code >} or in LaTeX's code environment. */
final class Literate {
  private static final String BEGIN = "\\begin{code}";
  private static final String END = "\\end{code}";

  private Literate() {}

  static boolean isLiterate(SourceFile file) {
    return file.name().endsWith(".lhs") || file.name().endsWith(".lhs-boot");
  }

  /** The file's text with spaces for all that is not code, so that offsets stay as they are. */
  static String code(SourceFile file) {
    String text = file.markedText();
    char[] code = text.toCharArray();
    int openedAt = -1;
    int start = 0;
    while (start < code.length) {
      int end = Scanning.lineEnd(text, start);
      int first = Scanning.skipBlanks(text, start);
      if (openedAt >= 0 && text.startsWith(END, first)) {
        openedAt = -1;
        Arrays.fill(code, start, end, ' ');
      } else if (openedAt < 0 && code[start] == '>') {
        code[start] = ' ';
      } else if (openedAt < 0 && !Directive.startsAt(text, start)) {
        if (text.startsWith(BEGIN, first) && endsLine(text, first + BEGIN.length())) {
          openedAt = first;
        }
        Arrays.fill(code, start, end, ' ');
      } else if (openedAt < 0) {
        end = Scanning.continuedLineEnd(text, start);
      }
      start = end + 1;
    }
    if (openedAt >= 0) {
      throw new SyntaxException(
          file.span(openedAt, openedAt + BEGIN.length()), BEGIN + " has no " + END);
    }
    return new String(code);
  }

  private static boolean endsLine(String text, int offset) {
    char next = Scanning.charAt(text, Scanning.skipBlanks(text, offset));
    return next == '\n' || next == '%' || next == 0;
  }
}
