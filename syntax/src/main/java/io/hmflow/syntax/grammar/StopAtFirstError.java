package io.hmflow.syntax.grammar;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.SyntaxException;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/** Throws a {@link SyntaxException} at the first token that does not fit, and repairs nothing. */
public abstract class StopAtFirstError extends DefaultErrorStrategy {

  /**
   * Sets a parser up to predict on one token, to keep only labelled parts, and to stop at errors.
   */
  public final void install(Parser parser) {
    parser.setBuildParseTree(false);
    parser.setInterpreter(new OneTokenPredictor(parser));
    parser.setErrorHandler(this);
  }

  /** Says what is wrong with the parser's current token. */
  protected abstract Diagnostic explain(Parser parser);

  @Override
  public final void reportError(Parser parser, RecognitionException error) {
    throw new SyntaxException(explain(parser));
  }

  @Override
  public final Token recoverInline(Parser parser) {
    throw new SyntaxException(explain(parser));
  }

  @Override
  public final void sync(Parser parser) {
    // A token that does not fit must get as far as the end of the block that it may close.
  }
}
