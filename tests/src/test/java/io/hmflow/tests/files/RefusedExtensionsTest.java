package io.hmflow.tests.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What hmflow cannot analyse is refused by name where it is used, and its pragma is harmless. */
class RefusedExtensionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ## ",
      value = {
        "TemplateHaskell ## answer = $(compute)",
        "TemplateHaskell ## makeLenses Config",
        "QuasiQuotes ## page = [html|<p>|]",
        "TypeFamilies ## type family Element c",
        "TypeFamilies ## class Sized c where { type Size c }",
        "GADTs ## data Term a where { Number :: Int -> Term Int }",
        "DataKinds ## type Three = Vector 3",
        "QuantifiedConstraints ## class (forall a. Eq (f a)) => Comparable f",
        "DefaultSignatures ## class Named a where { default name :: a }",
        "DerivingVia ## newtype Age = Age Int deriving Show via Int",
        "TransformListComp ## odds items = [x | x <- items, then reverse]",
        "OverloadedLists ## items = [(), ()]",
      })
  void refusesTheUseAndNotThePragma(String extension, String use) {
    String header = "{-# LANGUAGE " + extension + " #-}\nmodule Sample where";
    Commands.output("analyze", Fixtures.write(folder, "Sample.hs", header));

    Path file = Fixtures.write(folder, "Sample.hs", header, use);
    assertThat(Commands.refusal("analyze", file).lines().filter(line -> line.contains(": error: ")))
        .singleElement()
        .asString()
        .contains("Sample.hs:3:", extension);
  }
}
