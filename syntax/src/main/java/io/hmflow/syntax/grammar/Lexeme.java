package io.hmflow.syntax.grammar;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.LiteralSyntax;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/**
 * A Haskell token.
 *
 * @param type a token type of {@link HaskellParser}
 * @param qualifier the module prefix of a name, or the empty string
 * @param text as written, without the qualifier; empty when layout made the token
 * @param literal the value of a {@code LITERAL}
 * @param problem what is wrong with an {@code INVALID} token, which no rule accepts
 */
public record Lexeme(
    int type,
    String qualifier,
    String text,
    Span span,
    Spacing spacing,
    @Nullable LiteralSyntax literal,
    @Nullable Diagnostic problem)
    implements Token {

  /**
   * The white space around a token.
   *
   * @param indentation its column in the preprocessed text, with tab stops eight apart
   * @param isPrefix whether it is an operator that leans on what follows, as in {@code f !x}
   */
  public record Spacing(int indentation, boolean startsLine, boolean isPrefix) {}

  public Lexeme withType(int newType) {
    return new Lexeme(newType, qualifier, text, span, spacing, literal, problem);
  }

  /** A brace or semicolon that layout puts before this token. */
  Lexeme implied(int impliedType) {
    return new Lexeme(impliedType, "", "", span, spacing, null, null);
  }

  public boolean isImplied() {
    return text.isEmpty() && type != EOF;
  }

  public boolean is(String unqualified) {
    return qualifier.isEmpty() && text.equals(unqualified);
  }

  /** The text with its qualifier. */
  @Override
  public String getText() {
    return qualifier.isEmpty() ? text : qualifier + "." + text;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getLine() {
    return span.line();
  }

  @Override
  public int getCharPositionInLine() {
    return span.col() - 1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  @Override
  public int getTokenIndex() {
    return -1;
  }

  @Override
  public int getStartIndex() {
    return -1;
  }

  @Override
  public int getStopIndex() {
    return -1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
