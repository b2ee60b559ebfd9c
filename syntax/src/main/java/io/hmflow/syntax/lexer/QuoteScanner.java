package io.hmflow.syntax.lexer;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.preprocess.MappedText;
import io.hmflow.syntax.preprocess.Scanning;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.util.List;

/** Reads character and string literals. */
final class QuoteScanner {
  private static final String ESCAPE_LETTERS = "abfnrtv\\\"'";
  private static final int[] ESCAPE_VALUES = {7, '\b', '\f', '\n', '\r', '\t', 11, '\\', '"', '\''};

  /** By code. {@code SOH} comes before {@code SO}, so the first match is the longest. */
  private static final List<String> CONTROL_NAMES =
      List.of(
          "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"
              .split(" "));

  private static final int DELETE = 127;

  private final MappedText source;
  private final String text;
  private final Dialect dialect;
  private int offset;

  QuoteScanner(MappedText source, Dialect dialect) {
    this.source = source;
    this.text = source.text();
    this.dialect = dialect;
  }

  Scanned string(int start) {
    offset = start + 1;
    StringBuilder value = new StringBuilder();
    try {
      while (!accept("\"")) {
        if (offset >= text.length() || text.charAt(offset) == '\n') {
          throw new SyntaxException(
              source.span(start, offset),
              "this string has no closing quote",
              "to go on in the next line, end this one with a backslash and start that one with another");
        }
        if (text.charAt(offset) == '\\' && Characters.isSpace(Characters.at(text, offset + 1))) {
          skipGap();
        } else if (!accept("\\&")) {
          value.appendCodePoint(oneCharacter());
        }
      }
    } catch (SyntaxException error) {
      return Scanned.invalid(Scanning.lineEnd(text, start), error.diagnostic());
    }
    boolean unboxed = acceptHash();
    return Scanned.valid(offset, new LiteralSyntax.OfString(value.toString(), unboxed));
  }

  Scanned character(int start) {
    offset = start + 1;
    int first = Characters.at(text, offset);
    if (offset == text.length() || first == '\'' || first == '\n') {
      return loneQuote(start);
    }
    try {
      int value = oneCharacter();
      if (!accept("'")) {
        return loneQuote(start);
      }
      boolean unboxed = acceptHash();
      return Scanned.valid(offset, new LiteralSyntax.OfChar(value, unboxed));
    } catch (SyntaxException error) {
      return Scanned.invalid(start + 1, error.diagnostic());
    }
  }

  private Scanned loneQuote(int start) {
    Span span = source.span(start, start + 1);
    int next = Characters.at(text, start + 1);
    if (dialect.has(Extension.DATA_KINDS)
        && (Characters.isUpper(next) || "[(:".indexOf(next) >= 0)) {
      return Scanned.invalid(
          start + 1, Extension.DATA_KINDS.unsupportedAt(span, "a promoted constructor"));
    }
    if (dialect.has(Extension.TEMPLATE_HASKELL_QUOTES)) {
      return Scanned.invalid(
          start + 1, Extension.TEMPLATE_HASKELL.unsupportedAt(span, "a quoted name"));
    }
    return Scanned.invalid(
        start + 1,
        new Diagnostic(
            span,
            "syntax",
            "a character literal is exactly one character between single quotes",
            "a string goes between double quotes"));
  }

  private void skipGap() {
    int start = offset++;
    while (Characters.isSpace(Characters.at(text, offset))) {
      offset++;
    }
    if (!accept("\\")) {
      throw new SyntaxException(
          source.span(start, start + 1), "this gap in a string has no closing backslash");
    }
  }

  private int oneCharacter() {
    int start = offset;
    int character = text.codePointAt(start);
    offset += Character.charCount(character);
    if (SourceFile.isStrayByte(character)) {
      throw new SyntaxException(SourceFile.strayByteError(character, source.span(start, offset)));
    }
    return character == '\\' ? escape(start) : character;
  }

  private int escape(int start) {
    char first = Scanning.charAt(text, offset);
    char second = Scanning.charAt(text, offset + 1);
    int simple = ESCAPE_LETTERS.indexOf(first);
    if (simple >= 0) {
      offset++;
      return ESCAPE_VALUES[simple];
    }
    if (first == '^' && second >= '@' && second <= '_') {
      offset += 2;
      return second - '@';
    }
    if (Characters.isDigit(first)) {
      return numericEscape(start, 10);
    }
    int radix = first == 'x' || first == 'X' ? 16 : 8;
    if ("xXoO".indexOf(first) >= 0 && Character.digit(second, radix) >= 0) {
      offset++;
      return numericEscape(start, radix);
    }
    return namedEscape(start);
  }

  private int numericEscape(int start, int radix) {
    int value = 0;
    while (Character.digit(Scanning.charAt(text, offset), radix) >= 0) {
      value = value * radix + Character.digit(text.charAt(offset++), radix);
      if (value > Character.MAX_CODE_POINT) {
        throw new SyntaxException(
            source.span(start, offset), "this escape is beyond the last character, \\1114111");
      }
    }
    return value;
  }

  private int namedEscape(int start) {
    for (int code = 0; code < CONTROL_NAMES.size(); code++) {
      if (accept(CONTROL_NAMES.get(code))) {
        return code;
      }
    }
    if (accept("DEL")) {
      return DELETE;
    }
    int end = Math.min(offset + 1, Scanning.lineEnd(text, offset));
    throw new SyntaxException(
        source.span(start, end),
        "unknown escape '" + text.substring(start, end) + "'",
        "a backslash itself is written \\\\");
  }

  private boolean acceptHash() {
    return dialect.has(Extension.MAGIC_HASH) && accept("#");
  }

  private boolean accept(String expected) {
    boolean found = text.startsWith(expected, offset);
    if (found) {
      offset += expected.length();
    }
    return found;
  }
}
