package io.hmflow.syntax.lambda;

import io.hmflow.syntax.Span;
import io.hmflow.syntax.grammar.DepthLimitedParser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** Tells the limit on depth how the core calculus nests. */
abstract class TermParser extends DepthLimitedParser {
  TermParser(TokenStream tokens) {
    super(tokens);
  }

  @Override
  protected final boolean nests(int rule) {
    return rule == CalculusParser.RULE_atom;
  }

  @Override
  protected final boolean chains(int rule) {
    return rule != CalculusParser.RULE_term;
  }

  @Override
  protected final Span spanOf(Token token) {
    return new TermBuilder(getSourceName()).span(token);
  }
}
