package io.hmflow.syntax.grammar;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A token stream that shows only its next and last tokens, so that no decision can look further.
 */
abstract class ForwardTokenStream implements TokenStream {

  /** The token that the parser is looking at. */
  public abstract Lexeme current();

  /** The last consumed token that is in the source, so that no span ends in an implied brace. */
  public abstract Lexeme previous();

  @Override
  public Token LT(int distance) {
    return switch (distance) {
      case 1 -> current();
      case -1 -> previous();
      default -> throw unsupported();
    };
  }

  @Override
  public int LA(int distance) {
    return LT(distance).getType();
  }

  @Override
  public String getSourceName() {
    return current().span().file();
  }

  @Override
  public Token get(int index) {
    throw unsupported();
  }

  @Override
  public TokenSource getTokenSource() {
    throw unsupported();
  }

  @Override
  public String getText(Interval interval) {
    throw unsupported();
  }

  @Override
  public String getText() {
    throw unsupported();
  }

  @Override
  public String getText(RuleContext context) {
    throw unsupported();
  }

  @Override
  public String getText(Token start, Token stop) {
    throw unsupported();
  }

  @Override
  public int mark() {
    throw unsupported();
  }

  @Override
  public void release(int marker) {
    throw unsupported();
  }

  @Override
  public void seek(int index) {
    throw unsupported();
  }

  @Override
  public int size() {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("the parser may look at one token only");
  }
}
