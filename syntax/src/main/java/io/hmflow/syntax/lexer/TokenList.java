package io.hmflow.syntax.lexer;

import io.hmflow.syntax.Span;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.preprocess.MappedText;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Collects tokens, giving each its place and its spacing. */
final class TokenList {
  private static final int TAB_STOP = 8;

  private final MappedText source;
  private final String text;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private boolean startsLine = true;
  private int previousEnd = -1;
  private int previousType = Token.INVALID_TYPE;

  /** The indentation at the offset {@code measured}, which only moves forward. */
  private int column = 1;

  private int measured;

  /** The indentation of a pragma that the next token stands in for, or zero. */
  private int inheritedColumn;

  TokenList(MappedText source) {
    this.source = source;
    this.text = source.text();
  }

  int previousType() {
    return previousType;
  }

  /** Whether a name, literal or closing bracket ends right at this offset. */
  boolean followsClosingToken(int offset) {
    return previousEnd == offset
        && switch (previousType) {
          case HaskellParser.VARIABLE,
              HaskellParser.CONSTRUCTOR,
              HaskellParser.LITERAL,
              HaskellParser.UNDERSCORE,
              HaskellParser.CLOSE_PARENTHESIS,
              HaskellParser.CLOSE_BRACKET,
              HaskellParser.CLOSE_BRACE ->
              true;
          default -> false;
        };
  }

  /** Whether the current line has no token yet. */
  boolean isAtLineStart() {
    return startsLine;
  }

  void newLine() {
    startsLine = true;
    inheritedColumn = 0;
  }

  /** Has layout see the next token of this line as starting at an earlier offset. */
  void startNextTokenAt(int offset) {
    inheritedColumn = columnAt(offset);
  }

  void add(int type, String qualifier, String written, int start, int end, boolean isPrefix) {
    append(
        new Lexeme(
            type,
            qualifier,
            written,
            source.span(start, end),
            spacing(start, isPrefix),
            null,
            null),
        end);
  }

  void add(int start, Scanned scanned) {
    int type = scanned.problem() == null ? HaskellParser.LITERAL : HaskellParser.INVALID;
    int end = scanned.end();
    append(
        new Lexeme(
            type,
            "",
            text.substring(start, end),
            source.span(start, end),
            spacing(start, false),
            scanned.literal(),
            scanned.problem()),
        end);
  }

  Lexeme last() {
    return lexemes.get(lexemes.size() - 1);
  }

  void removeLast() {
    lexemes.remove(lexemes.size() - 1);
  }

  void retypePrevious(int type) {
    int last = lexemes.size() - 1;
    lexemes.set(last, lexemes.get(last).withType(type));
  }

  /** Ends the list with {@code EOF}, placed just after the last token. */
  List<Lexeme> finish() {
    Span last = lexemes.isEmpty() ? source.span(0, 0) : lexemes.get(lexemes.size() - 1).span();
    Span end = new Span(last.file(), last.endLine(), last.endCol(), last.endLine(), last.endCol());
    lexemes.add(new Lexeme(Token.EOF, "", "", end, new Lexeme.Spacing(0, true, false), null, null));
    return lexemes;
  }

  private void append(Lexeme lexeme, int end) {
    lexemes.add(lexeme);
    previousType = lexeme.type();
    previousEnd = end;
    startsLine = false;
    inheritedColumn = 0;
  }

  private Lexeme.Spacing spacing(int start, boolean isPrefix) {
    return new Lexeme.Spacing(
        inheritedColumn > 0 ? inheritedColumn : columnAt(start), startsLine, isPrefix);
  }

  private int columnAt(int offset) {
    for (; measured < offset; measured++) {
      char character = text.charAt(measured);
      if (character == '\n') {
        column = 1;
      } else if (character == '\t') {
        column += TAB_STOP - (column - 1) % TAB_STOP;
      } else if (!Character.isHighSurrogate(character)) {
        column++;
      }
    }
    return column;
  }
}
