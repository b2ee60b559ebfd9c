package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "module M (f) where\nimport A\nimport qualified B as C\nf = 1",
        "import A\n  ( x,\n    y )\n-- a comment\n{- and\nanother -}\nimport B\nf = 1",
        "module M where\n  import A\n    hiding (x)\n  import B\n  f = 1",
        "import A; import B\nf = 1",
        "import A\n; import B\nf = 1",
        "{-# LANGUAGE CPP #-}\nimport A\n#if 0\nf = 2\n#endif\nimport B\nf = 1",
        "import A\nimport B\nforeign import ccall \"sin\" sine :: Double -> Double"
      })
  void hasEveryImportAndStopsAfterThem(String text) {
    ModuleSyntax whole =
        HaskellReader.read(SourceFile.of("M.hs", text), Options.DEFAULT).tree().orElseThrow();
    ModuleSyntax header = headerOf(text + "\n(((").orElseThrow();

    assertThat(header.name()).isEqualTo(whole.name());
    assertThat(header.imports()).hasSize(2).isEqualTo(whole.imports());
    assertThat(header.declarations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"module M where {\nimport A;\nf = 1 }", "import A (\nimport B\nf = 1"})
  void isAbsentWhereOnlyTheWholeFileCanTell(String text) {
    assertThat(headerOf(text)).isEmpty();
  }

  private static Optional<ModuleSyntax> headerOf(String text) {
    return HaskellReader.readHeader(SourceFile.of("M.hs", text), Options.DEFAULT);
  }
}
