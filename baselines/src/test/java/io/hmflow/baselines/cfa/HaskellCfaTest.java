package io.hmflow.baselines.cfa;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.baselines.Sample;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Flows;
import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Analyses the parts of one program, which is checked once; each part is a root of its own. */
class HaskellCfaTest {
  private static final String SOURCE =
      """
      import Control.Exception
      import Data.Array
      import Data.Coerce
      import Data.IORef

      type F = Int -> Int
      data Two = Two F F
      newtype Wrapped = Wrapped F
      data Thrown = Thrown F
      instance Show Thrown where show _ = ""
      instance Exception Thrown

      class Shape a where { area, edge :: a -> Int }
      instance Shape Bool where
        area _ = 1
        edge _ = 2
      instance Shape Char where
        area _ = 3
        edge _ = 4

      foreign import ccall "keep" keep :: F -> F

      one, two :: F
      one a = a
      two b = b

      measure :: Shape a => a -> Int
      measure shape = area shape

      fields = case Two one two of Two _ second -> second 1
      dictionary = measure True
      cells = do { r <- newIORef one; writeIORef r two; stored <- readIORef r; return $! stored 2 }
      vectors = (listArray (0, 1 :: Int) [one, two] ! 0) 3
      raised = throwIO (Thrown one) `catch` \\(Thrown caught) -> return $! caught 4
      coerced = (coerce (Wrapped one) :: F) (case coerce two of Wrapped inner -> inner 5)
      kept = keep (\\given -> given) 6

      exported :: (F -> Int) -> F
      exported callback = \\n -> callback (\\back -> back)

      main = return () :: IO ()
      """;

  private static Sample sample;

  @BeforeAll
  static void check(@TempDir Path directory) throws IOException {
    sample = Sample.haskell(directory, SOURCE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fields     | second 1   | two b = b
          dictionary | area shape | area _ = 1
          cells      | stored 2   | one a = a; two b = b
          vectors    | (listArray (0, 1 :: Int) [one, two] ! 0) 3 | one a = a; two b = b
          raised     | caught 4   | one a = a
          coerced    | inner 5    | two b = b
          """)
  void functionsFlowThrough(String root, String call, String targets) {
    Sample part = rootedAt(new Roots(List.of(new Name("Main", root)), List.of()));

    assertThat(part.targets(part.zeroCfa(), call)).contains(targets.split("; "));
    assertThat(part.targets(part.callStringCfa(2), call))
        .containsExactlyInAnyOrder(targets.split("; "));
  }

  @Test
  void onlyTheMethodsThatAreSelectedAreReached() {
    Flows flows = rootedAt(new Roots(List.of(new Name("Main", "dictionary")), List.of())).zeroCfa();
    CoreModule main =
        sample.modules().stream()
            .filter(each -> each.name().equals("Main"))
            .findAny()
            .orElseThrow();

    assertThat(main.bindings())
        .filteredOn(binding -> flows.isReachable(binding.name()))
        .map(binding -> SOURCE.lines().toList().get(binding.span().line() - 1).strip())
        .containsExactlyInAnyOrder(
            "dictionary = measure True", "measure shape = area shape", "area _ = 1");
  }

  @Test
  void codeWithoutSourceMayCallWhatItIsGiven() {
    Sample part = rootedAt(new Roots(List.of(new Name("Main", "kept")), List.of()));

    assertThat(part.values(part.callStringCfa(1), "given"))
        .contains("6")
        .anyMatch(value -> value.contains("keep"));
  }

  @Test
  void unknownCallersPassThemselvesInAndCallWhatComesOut() {
    List<Name> exposed = List.of(new Name("Main", "exported"), new Name("Main", "measure"));
    Sample part = rootedAt(new Roots(List.of(), exposed));
    Flows flows = part.callStringCfa(1);

    assertThat(part.targets(flows, "callback (\\back -> back)")).containsExactly("outside");
    assertThat(part.values(flows, "back")).containsExactly("outside");
    assertThat(part.targets(flows, "area shape")).containsExactly("outside");
  }

  private static Sample rootedAt(Roots roots) {
    return new Sample(SOURCE, sample.modules(), roots);
  }
}
