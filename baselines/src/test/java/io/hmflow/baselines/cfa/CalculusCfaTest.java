package io.hmflow.baselines.cfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hmflow.baselines.Sample;
import org.junit.jupiter.api.Test;

class CalculusCfaTest {
  @Test
  void eachLevelOfCallsNeedsOneMoreOfContext() {
    Sample direct = Sample.calculus("let id = \\x. x in (id 1, id 2)");
    Sample wrapped = Sample.calculus("let id = \\x. x in let w = \\y. id y in (w 1, w 2)");

    assertThat(direct.values(direct.zeroCfa(), "id 2")).containsExactlyInAnyOrder("1", "2");
    assertThat(direct.values(direct.callStringCfa(1), "id 2")).containsExactly("2");
    assertThat(wrapped.values(wrapped.callStringCfa(1), "w 2")).containsExactlyInAnyOrder("1", "2");
    assertThat(wrapped.values(wrapped.callStringCfa(2), "w 2")).containsExactly("2");
  }

  @Test
  void eachFunctionOfACurriedCallHasAContextOfItsOwn() {
    Sample sample = Sample.calculus("let id = \\x. x in id id 1");

    assertThat(sample.values(sample.callStringCfa(1), "id id 1")).containsExactly("1");
  }

  @Test
  void closuresAndPairsKeepTheContextThatMadeThem() {
    Sample closure = Sample.calculus("let k = \\a. \\b. a in (k 1 True, k 2 True)");
    Sample pair = Sample.calculus("let p = \\a. (a, 0) in (p 1, let (x, y) = p 2 in x)");

    assertThat(closure.values(closure.callStringCfa(1), "k 2 True")).containsExactly("2");
    assertThat(pair.values(pair.callStringCfa(1), "x")).containsExactly("2");
    assertThat(pair.values(pair.zeroCfa(), "x")).containsExactlyInAnyOrder("1", "2");
  }

  @Test
  void onlyTheTextbookAnalysisEntersAFunctionThatIsNeverCalled() {
    Sample sample = Sample.calculus("let id = \\x. x in let dead = \\y. id 1 in id 2");

    assertThat(sample.values(sample.zeroCfa(), "id 2")).containsExactlyInAnyOrder("1", "2");
    assertThat(sample.values(sample.callStringCfa(0), "id 2")).containsExactly("2");
  }

  @Test
  void aBodyIsAnalysedAlthoughItsArgumentHasNoValue() {
    Sample sample = Sample.calculus("let k = \\x. 1 in k (fix y. y)");

    assertThat(sample.values(sample.callStringCfa(1), "k (fix y. y)")).containsExactly("1");
  }

  @Test
  void bothBranchesAreAnalysed() {
    String source = "if True then 1 else 2";
    Sample sample = Sample.calculus(source);

    assertThat(sample.values(sample.zeroCfa(), source)).containsExactlyInAnyOrder("1", "2");
  }

  @Test
  void theBudgetEndsAnExponentialAnalysis() {
    Sample sample = Sample.calculus(worstCase(20));
    long budget = 1_000_000;

    assertThat(
            Cfa.zero(sample.modules(), sample.roots(), budget)
                .isReachable(sample.roots().run().get(0)))
        .isTrue();
    assertThatThrownBy(() -> Cfa.withCallStrings(1, sample.modules(), sample.roots(), budget))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessage("kCFA with k = 1 did not finish within its budget of 1000000 units of work");
  }

  /** Each variable is bound at two calls, and one closure captures them all. */
  private static String worstCase(int size) {
    StringBuilder term = new StringBuilder("\\z. z");
    for (int i = 0; i < size; i++) {
      term.append(" x").append(i);
    }
    for (int i = 0; i < size; i++) {
      term.insert(0, "(\\f. let u = f True in f False) (\\x" + i + ". ").append(')');
    }
    return term.toString();
  }
}
