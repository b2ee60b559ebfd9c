package io.hmflow.syntax.grammar;

import java.util.Arrays;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;

/**
 * Decides on the current token alone: the first alternative that can start with it, or else the
 * last, which for a loop or an option is to leave.
 *
 * <p>ANTLR compiles most decisions to a switch. The rest are ambiguous only in where a nested
 * phrase ends, as in {@code \x -> x + 1}, and the language says to go on. Adaptive prediction would
 * find that out by looking ahead, perhaps past the end of a layout block, and it is slow to warm
 * up.
 */
public final class OneTokenPredictor extends ParserATNSimulator {
  /**
   * For each decision that has been met, the alternative for each token type, from {@code EOF} up.
   */
  private final int[][] choices;

  public OneTokenPredictor(Parser parser) {
    super(
        parser,
        parser.getATN(),
        parser.getInterpreter().decisionToDFA,
        parser.getInterpreter().getSharedContextCache());
    choices = new int[atn.getNumberOfDecisions()][];
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    if (choices[decision] == null) {
      choices[decision] = tabulate(atn.getDecisionState(decision));
    }
    return choices[decision][input.LA(1) + 1];
  }

  private int[] tabulate(DecisionState decision) {
    int last = decision.getNumberOfTransitions();
    int[] table = new int[atn.maxTokenType + 2];
    Arrays.fill(table, last);
    for (int alternative = last - 1; alternative >= 1; alternative--) {
      for (int type : atn.nextTokens(decision.transition(alternative - 1).target, null).toArray()) {
        if (type > 0) {
          table[type + 1] = alternative;
        }
      }
    }
    return table;
  }
}
