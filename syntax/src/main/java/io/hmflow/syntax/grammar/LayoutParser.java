package io.hmflow.syntax.grammar;

import io.hmflow.syntax.Span;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** The two actions of the Haskell grammar, both of which talk to its {@link Layout}. */
public abstract class LayoutParser extends DepthLimitedParser {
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

  @Override
  protected final boolean nests(int rule) {
    return rule == HaskellParser.RULE_primary
        || rule == HaskellParser.RULE_definition
        || rule == HaskellParser.RULE_braces
        || rule == HaskellParser.RULE_typeAtom
        || rule == HaskellParser.RULE_binder;
  }

  @Override
  protected final boolean chains(int rule) {
    return rule == HaskellParser.RULE_link
        || rule == HaskellParser.RULE_statement
        || rule == HaskellParser.RULE_declaration;
  }

  @Override
  protected final Span spanOf(Token token) {
    return ((Lexeme) token).span();
  }

  private Layout layout() {
    return (Layout) getTokenStream();
  }
}
