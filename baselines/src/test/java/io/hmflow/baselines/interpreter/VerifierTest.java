package io.hmflow.baselines.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.baselines.Sample;
import io.hmflow.core.Flows;
import io.hmflow.core.Roots;
import io.hmflow.syntax.Diagnostic;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Set<String> MAIN = Set.of(Sample.MAIN);

  private final Sample sample = Sample.calculus("(\\x. 1) ((\\y. y) 2)");
  private final Observations byValue = sample.run(Strategy.VALUE).observations();
  private final Observations byNeed = sample.run(Strategy.NEED).observations();

  @Test
  void aWiderPredictionHasNoMisses() {
    assertThat(Verifier.unpredicted(byNeed, byValue, MAIN)).isEmpty();
  }

  @Test
  void eachFlowThatWasNotPredictedIsListedInSourceOrder() {
    assertThat(Verifier.unpredicted(byValue, byNeed, MAIN))
        .map(miss -> miss.span().col() + " " + miss.code())
        .containsExactly(
            "10 unpredicted-target",
            "10 unpredicted-value",
            "11 unpredicted-value",
            "15 unpredicted-value",
            "18 unpredicted-value");
  }

  @Test
  void aBindingThatRanMustBePredictedReachable() {
    Flows nothing = new Sample("", sample.modules(), new Roots(List.of(), List.of())).zeroCfa();

    assertThat(Verifier.unpredicted(byNeed, nothing, MAIN))
        .map(Diagnostic::message)
        .contains("Main.main ran, but was predicted to be unreachable");
  }
}
