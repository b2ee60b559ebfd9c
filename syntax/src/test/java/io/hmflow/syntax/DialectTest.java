package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.haskell.HaskellReader;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which extensions a list of names leaves in force. */
class DialectTest {
  @Test
  void theDefaultLanguageIsHaskell2010WithRelaxedDoBlocks() {
    assertThat(Dialect.of(List.of()).extensions())
        .containsExactlyInAnyOrder(
            Extension.IMPLICIT_PRELUDE,
            Extension.MONOMORPHISM_RESTRICTION,
            Extension.FOREIGN_FUNCTION_INTERFACE,
            Extension.NONDECREASING_INDENTATION);
  }

  @Test
  void theLastLanguageIsTheBaseWhereverItStands() {
    assertThat(Dialect.of(List.of("Haskell98", "NoBangPatterns", "GHC2021")).extensions())
        .contains(Extension.TYPE_APPLICATIONS)
        .doesNotContain(Extension.BANG_PATTERNS, Extension.N_PLUS_K_PATTERNS);
  }

  @Test
  void implicationsAndSynonymsAreFollowed() {
    assertThat(Dialect.of(List.of("Rank2Types", "RebindableSyntax")).extensions())
        .contains(Extension.RANK_N_TYPES, Extension.EXPLICIT_FOR_ALL)
        .doesNotContain(Extension.IMPLICIT_PRELUDE);
  }

  @Test
  void aPragmaOverridesAnOption() {
    SourceFile file = SourceFile.of("A.hs", "{-# LANGUAGE NoLambdaCase #-}");
    Options options = Options.DEFAULT.withExtension("LambdaCase").withExtension("MagicHash");
    assertThat(HaskellReader.read(file, options).tree().orElseThrow().extensions())
        .contains(Extension.MAGIC_HASH)
        .doesNotContain(Extension.LAMBDA_CASE);
  }

  @Test
  void anUnknownOptionIsAnError() {
    assertThat(
            CaseFile.outcome(
                HaskellReader.read(
                    SourceFile.of("A.hs", ""), Options.DEFAULT.withExtension("Nope"))))
        .isEqualTo("1:1 unknown-extension: unknown language extension 'Nope'");
  }
}
