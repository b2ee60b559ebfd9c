package io.hmflow.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Lists;
import io.hmflow.syntax.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The wording of the commonest errors. */
class MessagesTest {
  @Test
  void aMismatchShowsBothTypesAndTheirDifference() {
    assertThat(message("x :: [Bool]\nx = \"a\""))
        .containsExactly(
            "type mismatch: expected `[Bool]`, but found `[Char]`", "`Bool` does not match `Char`");
  }

  @Test
  void anUnboundNameSuggestsANearOne() {
    assertThat(message("f count = coutn"))
        .containsExactly("the variable `coutn` is not in scope", "did you mean `count`?");
    assertThat(message("f = zzzzzz")).containsExactly("the variable `zzzzzz` is not in scope");
  }

  @Test
  void aMissingInstanceSaysWhatNeedsIt() {
    assertThat(message("data T = T\nx = show [T]"))
        .containsExactly(
            "no instance for `Show T`", "it is needed by this use of `show`, for `Show [T]`");
  }

  @Test
  void anInfiniteTypeShowsTheEquation() {
    assertThat(message("f x = x : x")).containsExactly("infinite type: `a` would have to be `[a]`");
  }

  @Test
  void aRefusedFeatureIsNamed() {
    assertThat(message("{-# LANGUAGE GADTs #-}\ndata T a where { C :: T Int }").get(0))
        .contains("does not support", "GADTs");
  }

  private static List<String> message(String source) {
    List<Diagnostic> errors = new Program().check(source + "\n").diagnostics();
    assertThat(errors).hasSize(1);
    return Lists.concat(List.of(errors.get(0).message()), errors.get(0).notes());
  }
}
