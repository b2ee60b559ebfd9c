package io.hmflow.syntax.grammar;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import java.util.Arrays;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/**
 * Refuses a program that later phases could not follow by recursion. They see a chain of operators
 * or statements as nested, so each link of one counts as a level too.
 */
public abstract class DepthLimitedParser extends Parser {
  private static final int MAXIMUM_DEPTH = 200_000;
  private static final int NO_RULE = -1;

  private int[] depthsOutside = new int[64];
  private int openRules;
  private int depth;
  private int justFinished = NO_RULE;

  protected DepthLimitedParser(TokenStream tokens) {
    super(tokens);
  }

  /** Whether what is inside the rule is a level deeper. A rule directly inside itself always is. */
  protected abstract boolean nests(int rule);

  /** Whether each repetition of the rule is a level deeper than the one before. */
  protected abstract boolean chains(int rule);

  protected abstract Span spanOf(Token token);

  @Override
  public final void enterRule(ParserRuleContext context, int state, int rule) {
    if (rule == justFinished && chains(rule)) {
      depth++;
    }
    justFinished = NO_RULE;
    if (depth >= MAXIMUM_DEPTH) {
      String message = "this is nested or chained past the limit of " + MAXIMUM_DEPTH + " levels";
      throw new SyntaxException(new Diagnostic(spanOf(getCurrentToken()), "limit", message));
    }
    if (openRules == depthsOutside.length) {
      depthsOutside = Arrays.copyOf(depthsOutside, 2 * openRules);
    }
    depthsOutside[openRules++] = depth;
    if (nests(rule) || (_ctx != null && _ctx.getRuleIndex() == rule)) {
      depth++;
    }
    super.enterRule(context, state, rule);
  }

  @Override
  public final void exitRule() {
    justFinished = openRules == 1 ? NO_RULE : _ctx.getRuleIndex();
    depth = depthsOutside[--openRules];
    super.exitRule();
  }
}
