package io.hmflow.syntax.preprocess;

import java.util.Locale;

/** Steps over the small things of a text. Each method takes an offset and returns a later one. */
public final class Scanning {
  private Scanning() {}

  /** The character at an offset, or zero past the end. */
  public static char charAt(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : 0;
  }

  /** The offset of the line's line feed, or the end of the text. */
  public static int lineEnd(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** The end of the nested comment that opens at {@code start}, or -1 if it is never closed. */
  public static int blockCommentEnd(String text, int start) {
    int depth = 1;
    int offset = start + 2;
    while (offset + 1 < text.length()) {
      char current = text.charAt(offset++);
      if (current == '{' && text.charAt(offset) == '-') {
        depth++;
        offset++;
      } else if (current == '-' && text.charAt(offset) == '}') {
        offset++;
        if (--depth == 0) {
          return offset;
        }
      }
    }
    return -1;
  }

  /** The end of the pragma that opens at {@code start}, or -1 if it is never closed. */
  public static int pragmaEnd(String text, int start) {
    int close = text.indexOf("#-}", start + 3);
    return close < 0 ? -1 : close + 3;
  }

  /** The word after <code>{-#</code> in upper case, or the empty string for a plain comment. */
  public static String pragmaName(String text, int start) {
    if (!text.startsWith("{-#", start)) {
      return "";
    }
    int nameStart = skipWhitespace(text, start + 3);
    return text.substring(nameStart, wordEnd(text, nameStart)).toUpperCase(Locale.ROOT);
  }

  /** Like {@link #lineEnd}, but a backslash at the end of a line joins the next one to it. */
  static int continuedLineEnd(String text, int offset) {
    int end = lineEnd(text, offset);
    while (end < text.length() && end > 0 && text.charAt(end - 1) == '\\') {
      end = lineEnd(text, end + 1);
    }
    return end;
  }

  static int cCommentEnd(String text, int start) {
    int close = text.indexOf("*/", start + 2);
    if (close < 0) {
      throw new PreprocessorException("with CPP, '/*' opens a C comment, and this one has no '*/'");
    }
    return close + 2;
  }

  static int skipBlanks(String text, int offset) {
    int end = offset;
    while (charAt(text, end) == ' ' || charAt(text, end) == '\t') {
      end++;
    }
    return end;
  }

  static int skipWhitespace(String text, int offset) {
    int end = offset;
    while (Character.isWhitespace(charAt(text, end)) || Character.isSpaceChar(charAt(text, end))) {
      end++;
    }
    return end;
  }

  /** The end of a C identifier or number. */
  static int wordEnd(String text, int offset) {
    int end = offset;
    while (Character.isLetterOrDigit(charAt(text, end)) || charAt(text, end) == '_') {
      end++;
    }
    return end;
  }

  /** The end of the string or character literal at an offset; the next offset if there is none. */
  public static int quotedEnd(String text, int start) {
    if (text.charAt(start) == '\'') {
      int close = start + (charAt(text, start + 1) == '\\' ? 3 : 2);
      return charAt(text, close) == '\'' && charAt(text, close - 1) != '\n' ? close + 1 : start + 1;
    }
    if (text.charAt(start) != '"') {
      return start + 1;
    }
    int end = start + 1;
    while (end < text.length() && text.charAt(end) != '\n') {
      char current = text.charAt(end);
      if (current == '"') {
        return end + 1;
      }
      if (current == '\\' && charAt(text, end + 1) == '\n') {
        break;
      }
      end += current == '\\' ? 2 : 1;
    }
    return Math.min(end, text.length());
  }
}
