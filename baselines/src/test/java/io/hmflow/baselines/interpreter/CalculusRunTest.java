package io.hmflow.baselines.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.baselines.Sample;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CalculusRunTest {
  private static final String DIVERGE = "(fix loop. \\n. loop n) 0";

  @ParameterizedTest
  @EnumSource
  void everyStrategyGivesTheSameValue(Strategy strategy) {
    String source =
        """
        let factorial = fix f. \\n. if n < 2 then 1 else n * f (n - 1) in
        let (a, b) be (factorial 5, \\x. x) in (a + 1, (b (a == 120), b))
        """;

    assertThat(Sample.calculus(source).run(strategy).outcome())
        .isEqualTo(finished("(121, (True, <function>))"));
  }

  @Test
  void onlyByValueIsAnUnusedArgumentOrBindingEvaluated() {
    for (String source : List.of("(\\x. 1) (" + DIVERGE + ")", "let x = " + DIVERGE + " in 1")) {
      Sample sample = Sample.calculus(source);

      assertThat(sample.run(Strategy.VALUE).outcome()).isInstanceOf(Outcome.OutOfSteps.class);
      assertThat(sample.run(Strategy.NAME).outcome()).isEqualTo(finished("1"));
      assertThat(sample.run(Strategy.NEED).outcome()).isEqualTo(finished("1"));
    }
  }

  @Test
  void onlyByNameIsAnArgumentEvaluatedAtEachUse() {
    Sample doubling =
        Sample.calculus("let d = \\x. x + x in " + "d (".repeat(30) + "1" + ")".repeat(30));

    assertThat(doubling.run(Strategy.NEED).outcome()).isEqualTo(finished("1073741824"));
    assertThat(doubling.run(Strategy.NAME).outcome()).isInstanceOf(Outcome.OutOfSteps.class);
  }

  @Test
  void aPointIsRecordedOnlyWhenItIsEvaluated() {
    Sample sample = Sample.calculus("let y = 7 in if y < 8 then (\\x. 1) y else 2");

    assertThat(sample.values(sample.run(Strategy.VALUE).observations(), "y")).containsExactly("7");
    assertThat(sample.values(sample.run(Strategy.NEED).observations(), "y")).isEmpty();
    assertThat(sample.values(sample.run(Strategy.VALUE).observations(), "2")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aCallRecordsEachFunctionThatTakesAnArgument(Strategy strategy) {
    Sample sample = Sample.calculus("let k = \\a. \\b. a in k 1 2");
    Observations seen = sample.run(strategy).observations();

    assertThat(sample.targets(seen, "k 1 2")).containsExactlyInAnyOrder("\\a. \\b. a", "\\b. a");
    assertThat(sample.values(seen, "k 1 2")).containsExactly("1");
  }

  @ParameterizedTest
  @EnumSource(names = {"VALUE", "NEED"})
  void aLongLoopTakesNoStackAndItsTailCallGetsTheResult(Strategy strategy) {
    Sample sample =
        Sample.calculus("(fix f. \\n. \\z. if n == 0 then z else f (n - 1) z) 200000 (3 + 4)");
    Run run = sample.run(strategy);

    assertThat(run.outcome()).isEqualTo(finished("7"));
    assertThat(sample.values(run.observations(), "f (n - 1) z")).containsExactly("3 + 4");
    assertThat(sample.values(run.observations(), "z")).containsExactly("3 + 4");
  }

  @Test
  void endlessRecursionEndsCleanly() {
    assertThat(Sample.calculus("(fix f. \\n. 1 + f n) 0").run(Strategy.NEED).outcome())
        .isEqualTo(new Outcome.Failed("stack overflow"));
    assertThat(Sample.calculus("fix x. x + 1").run(Strategy.NEED).outcome())
        .isEqualTo(new Outcome.Failed("<<loop>>"));
  }

  private static Outcome finished(String value) {
    return new Outcome.Finished(Optional.of(value));
  }
}
