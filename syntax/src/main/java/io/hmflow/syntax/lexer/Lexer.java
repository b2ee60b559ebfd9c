package io.hmflow.syntax.lexer;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.Keywords;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.preprocess.Directive;
import io.hmflow.syntax.preprocess.MappedText;
import io.hmflow.syntax.preprocess.Scanning;
import io.hmflow.syntax.tree.ToolComment;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits Haskell text into tokens. It is written by hand, because what is a token depends on the
 * extensions and on the white space around operators.
 */
public final class Lexer {
  private static final Map<String, String> UNICODE_SYNTAX =
      Map.of("∷", "::", "⇒", "=>", "→", "->", "←", "<-", "★", "*", "∀", "forall");

  /** In these a string may hold what would open or close a comment. */
  private static final Set<String> PRAGMAS_WITH_STRINGS = Set.of("ANN", "DEPRECATED", "WARNING");

  private final MappedText source;
  private final String text;
  private final Dialect dialect;
  private final TokenList tokens;
  private final NumberScanner numbers;
  private final QuoteScanner quotes;
  private final UnsupportedTokens unsupported;
  private final Consumer<ToolComment> toolComments;
  private int offset;

  private Lexer(MappedText source, Dialect dialect, Consumer<ToolComment> toolComments) {
    this.toolComments = toolComments;
    this.source = source;
    this.text = source.text();
    this.dialect = dialect;
    this.tokens = new TokenList(source);
    this.numbers = new NumberScanner(source, dialect);
    this.quotes = new QuoteScanner(source, dialect);
    this.unsupported = new UnsupportedTokens(source, dialect);
  }

  /** All the tokens, ending in {@code EOF}. Comments for hmflow go to {@code toolComments}. */
  public static List<Lexeme> lex(
      MappedText source, Dialect dialect, Consumer<ToolComment> toolComments) {
    Lexer lexer = new Lexer(source, dialect, toolComments);
    while (lexer.offset < lexer.text.length()) {
      lexer.step();
    }
    return lexer.tokens.finish();
  }

  /**
   * The tokens before the first line that follows an import and neither starts nor continues one.
   */
  public static List<Lexeme> lexHeader(MappedText source, Dialect dialect) {
    Lexer lexer = new Lexer(source, dialect, comment -> {});
    int indentationOfImports = 0;
    while (lexer.offset < lexer.text.length()) {
      boolean wasAtLineStart = lexer.tokens.isAtLineStart();
      lexer.step();
      if (wasAtLineStart && !lexer.tokens.isAtLineStart()) {
        int indentation = lexer.tokens.last().spacing().indentation();
        if (lexer.tokens.previousType() == HaskellParser.IMPORT) {
          indentationOfImports = indentation;
        } else if (indentation <= indentationOfImports
            && lexer.tokens.previousType() != HaskellParser.SEMICOLON) {
          lexer.tokens.removeLast();
          break;
        }
      }
    }
    return lexer.tokens.finish();
  }

  private void step() {
    int character = text.codePointAt(offset);
    switch (character) {
      case ' ' -> offset++;
      case '\n' -> {
        tokens.newLine();
        offset++;
      }
      case '"' -> add(quotes.string(offset));
      case '\'' -> add(quotes.character(offset));
      case '(' -> punctuationUnless(unsupported.parenthesis(offset));
      case '[' -> punctuationUnless(unsupported.bracket(offset));
      case ')' -> closingParenthesis();
      case ']', '}', ',', ';', '`' -> punctuation();
      case '{' -> openingBrace();
      case '#' -> hash();
      default -> other(character);
    }
  }

  private void other(int character) {
    if (Characters.startsName(character)) {
      name();
    } else if (Characters.isDigit(character) || (character == '-' && startsNegativeLiteral())) {
      add(numbers.scan(offset));
    } else if (Characters.isSymbol(character)) {
      symbol();
    } else if (Characters.isSpace(character)) {
      offset++;
    } else {
      int end = offset + Character.charCount(character);
      Span span = source.span(offset, end);
      add(
          Scanned.invalid(
              end,
              SourceFile.isStrayByte(character)
                  ? SourceFile.strayByteError(character, span)
                  : new Diagnostic(
                      span, "syntax", "unexpected character " + Characters.describe(character))));
    }
  }

  /** The minus sign is part of an unboxed literal, and with {@code NegativeLiterals} of any. */
  private boolean startsNegativeLiteral() {
    if (!Characters.isDigit(Characters.at(text, offset + 1))
        || tokens.followsClosingToken(offset)) {
      return false;
    }
    return dialect.has(Extension.NEGATIVE_LITERALS)
        || (dialect.has(Extension.MAGIC_HASH)
            && text.charAt(numbers.scan(offset).end() - 1) == '#');
  }

  private void punctuationUnless(@Nullable Scanned refused) {
    if (refused == null) {
      punctuation();
    } else {
      add(refused);
    }
  }

  private void punctuation() {
    String mark = text.substring(offset, offset + 1);
    add(Keywords.typeOf(mark, HaskellParser.INVALID), "", mark, offset + 1);
  }

  /** A minus sign before it is no negation; saying so here lets one token decide {@code (-)}. */
  private void closingParenthesis() {
    if (tokens.previousType() == HaskellParser.MINUS) {
      tokens.retypePrevious(HaskellParser.SYMBOL);
    }
    punctuation();
  }

  private void openingBrace() {
    if (!text.startsWith("{-", offset)) {
      punctuation();
      return;
    }
    String pragma = Scanning.pragmaName(text, offset);
    int end =
        PRAGMAS_WITH_STRINGS.contains(pragma)
            ? Scanning.pragmaEnd(text, offset)
            : Scanning.blockCommentEnd(text, offset);
    if (end < 0) {
      add(
          Scanned.invalid(
              text.length(),
              new Diagnostic(
                  source.span(offset, offset + 2),
                  "syntax",
                  "this comment has no closing '-}'",
                  "comments nest: each '{-' inside it needs a '-}' of its own")));
      return;
    }
    switch (pragma) {
      case "SOURCE" -> add(HaskellParser.SOURCE_PRAGMA, "", pragma, end);
      case "OVERLAPPING", "OVERLAPPABLE", "OVERLAPS", "INCOHERENT" ->
          add(HaskellParser.OVERLAP_PRAGMA, "", pragma, end);
      case "SCC", "INLINE", "NOINLINE", "INLINABLE", "INLINEABLE", "SPECIALISE", "SPECIALIZE" ->
          tokens.startNextTokenAt(offset);
      default -> {
        // Other pragmas do not change what a program means.
      }
    }
    offset = end;
  }

  private void hash() {
    boolean startsLine = offset == 0 || text.charAt(offset - 1) == '\n';
    if (startsLine && Directive.isInert(text, offset)) {
      offset = Scanning.lineEnd(text, offset);
    } else if (startsLine && Directive.startsAt(text, offset)) {
      int end = Scanning.lineEnd(text, offset);
      add(
          Scanned.invalid(
              end, Extension.CPP.missingAt(source.span(offset, end), "a preprocessor directive")));
    } else {
      symbol();
    }
  }

  private void name() {
    int start = offset;
    int end = Characters.nameEnd(text, start);
    while (Characters.isUpper(text.codePointAt(start)) && text.startsWith(".", end)) {
      int next = Characters.at(text, end + 1);
      if (Characters.isSymbol(next)) {
        int symbolEnd = Characters.symbolEnd(text, end + 1);
        add(
            HaskellParser.SYMBOL,
            text.substring(offset, end),
            text.substring(end + 1, symbolEnd),
            symbolEnd);
        return;
      }
      if (!Characters.startsName(next)) {
        break;
      }
      start = end + 1;
      end = Characters.nameEnd(text, start);
    }
    while (dialect.has(Extension.MAGIC_HASH) && text.startsWith("#", end)) {
      end++;
    }
    word(start == offset ? "" : text.substring(offset, start - 1), text.substring(start, end), end);
  }

  private void word(String qualifier, String word, int end) {
    if (Characters.isUpper(word.codePointAt(0))) {
      add(HaskellParser.CONSTRUCTOR, qualifier, word, end);
      return;
    }
    Scanned refused = unsupported.word(word, !qualifier.isEmpty(), offset, end);
    if (refused != null) {
      add(refused);
      return;
    }
    int type = qualifier.isEmpty() ? typeOfWord(word) : HaskellParser.VARIABLE;
    boolean isLambdaCase =
        type == HaskellParser.CASE && tokens.previousType() == HaskellParser.BACKSLASH;
    add(isLambdaCase ? HaskellParser.LAMBDA_CASE : type, qualifier, word, end);
  }

  private int typeOfWord(String word) {
    return word.equals("pattern") && dialect.has(Extension.PATTERN_SYNONYMS)
        ? HaskellParser.PATTERN
        : Keywords.typeOf(word, HaskellParser.VARIABLE);
  }

  private void symbol() {
    int end = Characters.symbolEnd(text, offset);
    String symbol = text.substring(offset, end);
    if (isCommentDashes(symbol)) {
      lineComment(end);
      return;
    }
    boolean isPrefix = !tokens.followsClosingToken(offset) && startsOpeningToken(end);
    Scanned refused = unsupported.symbol(symbol, isPrefix, offset, end);
    if (refused != null) {
      add(refused);
      return;
    }
    String spelling =
        dialect.has(Extension.UNICODE_SYNTAX)
            ? UNICODE_SYNTAX.getOrDefault(symbol, symbol)
            : symbol;
    tokens.add(symbolType(spelling, isPrefix), "", spelling, offset, end, isPrefix);
    offset = end;
  }

  private void lineComment(int afterDashes) {
    int end = Scanning.lineEnd(text, afterDashes);
    String comment = text.substring(afterDashes, end).strip();
    if (comment.startsWith(ToolComment.PREFIX)) {
      String request = comment.substring(ToolComment.PREFIX.length()).strip();
      toolComments.accept(
          new ToolComment(source.span(offset, end), request, tokens.isAtLineStart()));
    }
    offset = end;
  }

  /** Without their extensions, {@code a !i} and {@code x @p} mean what they do in Haskell 2010. */
  private int symbolType(String symbol, boolean isPrefix) {
    int type = Keywords.typeOf(symbol, HaskellParser.SYMBOL);
    if (isPrefix && type == HaskellParser.BANG && dialect.has(Extension.BANG_PATTERNS)) {
      return HaskellParser.PREFIX_BANG;
    }
    return isPrefix && type == HaskellParser.AT && dialect.has(Extension.TYPE_APPLICATIONS)
        ? HaskellParser.PREFIX_AT
        : type;
  }

  private static boolean isCommentDashes(String symbol) {
    int dashes = 0;
    while (dashes < symbol.length() && symbol.charAt(dashes) == '-') {
      dashes++;
    }
    return dashes >= 2 && dashes == symbol.length();
  }

  private boolean startsOpeningToken(int position) {
    int character = Characters.at(text, position);
    return Characters.continuesName(character)
        || character == '('
        || character == '['
        || character == '"';
  }

  private void add(int type, String qualifier, String written, int end) {
    tokens.add(type, qualifier, written, offset, end, false);
    offset = end;
  }

  private void add(Scanned scanned) {
    tokens.add(offset, scanned);
    offset = scanned.end();
  }
}
