package io.hmflow.tests.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Program;
import io.hmflow.api.Value;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * In each file under {@code calls}, {@code -- calls: p5} marks what a call invoked when GHC ran it.
 */
class ObservedCallsTest {
  private static final Pattern SITE = Pattern.compile("\\b(f(\\d+)) \\2\\b.*-- calls: (.*)");
  // These pass functions through a channel, which merges them.
  private static final Pattern MERGES = Pattern.compile("unsafePerformIO|throwIO");

  static List<Path> files() throws IOException {
    return Fixtures.sourcesIn("calls");
  }

  @ParameterizedTest
  @MethodSource("files")
  void reportsWhatRanAndNothingElse(Path file) throws IOException {
    Program program = Fixtures.analyze(file);
    List<String> lines = Files.readAllLines(file);
    boolean merges = lines.stream().anyMatch(MERGES.asPredicate());
    int sites = 0;
    for (int line = 1; line <= lines.size(); line++) {
      Matcher site = SITE.matcher(lines.get(line - 1));
      if (site.find()) {
        sites++;
        String ran = "Main." + site.group(3);
        List<String> reported =
            program.callAt(file.toString(), line, site.start() + 1).orElseThrow().targets().stream()
                .map(Value::name)
                .toList();
        assertThat(reported).as("line %d", line).contains(ran);
        if (!merges) {
          assertThat(reported).as("line %d", line).containsExactly(ran);
        }
      }
    }
    assertThat(sites).isPositive();
  }
}
