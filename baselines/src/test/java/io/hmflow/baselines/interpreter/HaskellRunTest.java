package io.hmflow.baselines.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.baselines.Sample;
import io.hmflow.core.Flows;
import io.hmflow.core.Name;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the parts of one program, which is checked once; its first argument names the part. */
class HaskellRunTest {
  private static final String SOURCE =
      """
      {-# LANGUAGE ViewPatterns #-}
      import Control.Exception
      import Data.Coerce
      import Data.IORef
      import System.Environment
      import System.Exit

      newtype Age = Age Int
      data Strict = Strict !Int
      data Colour = Red | Green | Blue

      foreign import ccall "elsewhere" elsewhere :: Int -> Int

      name :: Maybe Colour -> String
      name (Just Red) = "red"
      name (Just Green) = "green"

      count :: Int -> Int -> Int
      count 0 total = total
      count n total = total `seq` count (n - 1) (total + 1)

      attempt :: a -> IO ()
      attempt x = (evaluate x >> putStr "fine ") `catch` \\e -> const (putStr "caught ") (e :: SomeException)

      part :: [String] -> IO ()
      part ["echo", word] = getLine >>= \\line -> putStrLn (word ++ line)
      part ["cells"] = do { r <- newIORef 'a'; modifyIORef r succ; readIORef r >>= print }
      part ["files"] = writeFile "f" "one" >> appendFile "f" "two" >> readFile "f" >>= putStr
      part ["environment"] = getEnv "A" >>= putStr >> getProgName >>= putStr
      part ["numbers"] = print (2 ^ 70 `div` (-3) :: Integer, -7 `mod` 2 :: Int, sqrt 2 :: Double, 0.1 :: Float)
      part ["lazy"] = let xs = 1 : map (* 2) xs in print (take 4 xs :: [Int])
      part ["patterns"] = do
        attempt (case undefined of Age _ -> ())
        attempt (Age undefined)
        attempt (Strict undefined)
        attempt (case Nothing of ~(Just _) -> ())
        attempt (case Nothing of ~(Just x) -> x)
        attempt (case undefined of (const 'a' -> 'a') -> ())
      part ["again"] = let broken = 1 `div` (0 :: Int) in attempt broken >> attempt broken
      part ["coerce"] = print (coerce [Age 1] :: [Int], case coerce (2 :: Int) of Age n -> n)
      part ["loop"] = print (count 100000 0)
      part ["error"] = putStr "before" >> error "boom"
      part ["throw"] = throwIO Overflow
      part ["exit"] = putStr "bye" >> exitWith (ExitFailure 3)
      part ["match"] = putStr (name (Just Blue))
      part ["foreign"] = attempt (elsewhere 1)
      part _ = putStr (cycle "x")

      main :: IO ()
      main = getArgs >>= part
      """;

  @TempDir static Path directory;
  private static Sample sample;

  @BeforeAll
  static void check() throws IOException {
    sample = Sample.haskell(directory, SOURCE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cells       | 'b'
          files       | onetwo
          environment | btest
          numbers     | (-393530540239137101142,-1,1.4142135623730951,0.1)
          lazy        | [1,2,4,8]
          patterns    | fine caught caught fine caught fine
          again       | caught caught
          coerce      | ([1],2)
          loop        | 100000
          """)
  void printsWhatGhcPrints(String part, String expected) {
    Sample.Transcript transcript = run(part);

    assertThat(transcript.out().strip()).isEqualTo(expected);
    assertThat(transcript.run().outcome()).isEqualTo(new Outcome.Finished(Optional.empty()));
    for (Flows predicted : List.of(sample.zeroCfa(), sample.callStringCfa(1))) {
      assertThat(Verifier.unpredicted(transcript.run().observations(), predicted, Set.of("Main")))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void inputAndOutputWorkUnderEveryStrategy(Strategy strategy) {
    assertThat(sample.run(strategy, "λine\nrest", directory, "echo", "one ").out())
        .isEqualTo("one λine\n");
  }

  @Test
  void anUncaughtErrorFollowsWhatWasWritten() {
    Sample.Transcript transcript = run("error");

    assertThat(transcript.out()).isEqualTo("before");
    assertThat(transcript.err()).isEqualTo("test: boom\n");
    assertThat(transcript.run().outcome()).isEqualTo(new Outcome.Failed("boom"));
  }

  @Test
  void anUncaughtExceptionIsShown() {
    assertThat(run("throw").err()).isEqualTo("test: arithmetic overflow\n");
  }

  @Test
  void exitingIsSilent() {
    Sample.Transcript transcript = run("exit");

    assertThat(transcript.run().outcome()).isEqualTo(new Outcome.Exited(3));
    assertThat(transcript.out() + transcript.err()).isEqualTo("bye");
  }

  @Test
  void aMatchFailureNamesTheValueThatWasRejected() {
    List<MatchFailure> failures = run("match").run().observations().matchFailures();

    assertThat(failures).map(failure -> failure.span().line()).containsExactly(15);
    assertThat(sample.describe(failures.get(0).rejected())).containsExactly("Blue");
  }

  @Test
  void codeWithoutSourceEndsTheRunDespiteHandlers() {
    assertThat(run("foreign").run().outcome())
        .isEqualTo(new Outcome.Failed("Main.elsewhere has no source, so it cannot be run"));
  }

  @Test
  void writingACyclicStringRunsOutOfSteps() {
    assertThat(run("endless").run().outcome()).isInstanceOf(Outcome.OutOfSteps.class);
  }

  @Test
  void onlyTheBindingsThatWereEvaluatedAreEntered() {
    Observations seen = run("match").run().observations();

    assertThat(seen.isReachable(new Name("Main", "name"))).isTrue();
    assertThat(seen.isReachable(new Name("Main", "count"))).isFalse();
  }

  private static Sample.Transcript run(String part) {
    return sample.run(Strategy.NEED, "", directory, part);
  }
}
