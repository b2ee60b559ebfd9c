package io.hmflow.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.baselines.interpreter.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Needs no GHC: the conformance suite checks that the expected outputs are GHC's. */
class ExpectedOutputTest {
  static Stream<SampleProgram> programs() {
    return SampleProgram.all().stream().filter(program -> Files.exists(program.expectedOutput()));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aRunPrintsWhatIsExpectedAndAllItsFlowsArePredicted(
      SampleProgram sample, @TempDir Path directory) throws IOException {
    Assembly program = sample.build();
    SampleProgram.Result result = sample.run(program, directory);

    assertThat(result.output()).isEqualTo(Files.readString(sample.expectedOutput()));
    assertThat(
            Verifier.unpredicted(
                result.run().observations(), program.link(), program.modules().keySet()))
        .isEmpty();
  }
}
