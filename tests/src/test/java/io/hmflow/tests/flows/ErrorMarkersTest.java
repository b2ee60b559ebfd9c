package io.hmflow.tests.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file under {@code errors} ends exactly its faulty lines with {@code -- error}. */
class ErrorMarkersTest {
  static List<Path> files() throws IOException {
    return Fixtures.sourcesIn("errors");
  }

  @ParameterizedTest
  @MethodSource("files")
  void reportsEachMarkedLineAndNoOther(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Integer> marked =
        IntStream.rangeClosed(1, lines.size())
            .filter(line -> lines.get(line - 1).endsWith("-- error"))
            .boxed()
            .toList();
    List<Problem> problems = Hmflow.analyze(List.of(file), Options.defaults()).getLeft();
    assertThat(
            problems.stream()
                .map(problem -> problem.location().orElseThrow().line())
                .distinct()
                .sorted())
        .containsExactlyElementsOf(marked);
    assertThat(problems)
        .allSatisfy(
            problem ->
                assertThat(problem.sourceLine())
                    .isEqualTo(lines.get(problem.location().orElseThrow().line() - 1)));
  }
}
