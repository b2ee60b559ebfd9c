package io.hmflow.syntax.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.lambda.CalculusParser;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;

/**
 * The grammars need one token of lookahead: within its rule, no two alternatives of a decision can
 * start alike. Were it otherwise, {@link OneTokenPredictor} would never take the later one.
 */
class LookaheadTest {
  @Test
  void haskell() {
    assertThat(rulesWithOverlap(HaskellParser._ATN, HaskellParser.ruleNames)).isEmpty();
  }

  @Test
  void calculus() {
    assertThat(rulesWithOverlap(CalculusParser._ATN, CalculusParser.ruleNames)).isEmpty();
  }

  private static List<String> rulesWithOverlap(ATN network, String[] ruleNames) {
    List<String> rules = new ArrayList<>();
    for (DecisionState decision : network.decisionToState) {
      IntervalSet seen = new IntervalSet();
      for (Transition alternative : decision.getTransitions()) {
        IntervalSet first = network.nextTokens(alternative.target);
        if (!seen.and(first).isNil()) {
          rules.add(ruleNames[decision.ruleIndex]);
        }
        seen.addAll(first);
      }
    }
    return rules;
  }
}
