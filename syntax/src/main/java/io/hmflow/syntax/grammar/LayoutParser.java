package io.hmflow.syntax.grammar;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;

/** The two actions of the Haskell grammar, both of which talk to its {@link Layout}. */
public abstract class LayoutParser extends Parser {
  protected LayoutParser(TokenStream layout) {
    super(layout);
  }

  /** Ends the innermost block here, unless it is in written braces. */
  protected final void closeImplicitBlock() {
    layout().closeImplicitBlock();
  }

  /** Reads the current token as this keyword if it is spelled so; elsewhere it is a plain name. */
  protected final void keyword(int type) {
    if (layout().current().is(Keywords.spelling(type))) {
      layout().promote(type);
    }
  }

  private Layout layout() {
    return (Layout) getTokenStream();
  }
}
