package io.hmflow.tests.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Binding;
import io.hmflow.api.Program;
import io.hmflow.api.Value;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file under {@code flows} marks its lines. {@code -- targets f: a b} gives the exact targets
 * of the line's call of {@code f}, {@code -- values x: a b} the exact values of its last {@code x},
 * and {@code -- dead} marks every binding that no root reaches. Names leave out {@code Main.}.
 */
class FlowMarkersTest {
  private static final Pattern MARKER =
      Pattern.compile("\\S.* -- (?:(dead)|(targets|values) (\\S+):(.*)|(.*))$");

  static List<Path> files() throws IOException {
    return Fixtures.sourcesIn("flows");
  }

  @ParameterizedTest
  @MethodSource("files")
  void reportsWhatTheMarkersSay(Path file) throws IOException {
    Program program = Fixtures.analyze(file);
    List<String> lines = Files.readAllLines(file);
    List<Integer> markedDead = new ArrayList<>();
    int markers = 0;
    for (int line = 1; line <= lines.size(); line++) {
      Matcher marker = MARKER.matcher(lines.get(line - 1));
      if (marker.find()) {
        markers++;
        assertThat(marker.group(5)).as("unknown marker on line %d", line).isNull();
        if (marker.group(1) != null) {
          markedDead.add(line);
        } else {
          check(program, file, line, lines.get(line - 1), marker);
        }
      }
    }
    assertThat(markers).isPositive();
    assertThat(program.bindings())
        .filteredOn(binding -> binding.kind() != Binding.Kind.LOCAL && !binding.isReachable())
        .extracting(binding -> binding.location().line())
        .isEqualTo(markedDead);
  }

  private static void check(Program program, Path file, int line, String text, Matcher marker) {
    String subject = marker.group(3);
    List<Value> reported;
    if (marker.group(2).equals("targets")) {
      reported =
          program.calls().stream()
              .filter(
                  call ->
                      !call.isImplicit()
                          && call.callee().line() == line
                          && call.calleeText().equals(subject))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no call of " + subject + " on line " + line))
              .targets();
    } else {
      int col = text.substring(0, text.lastIndexOf(" -- ")).lastIndexOf(subject) + 1;
      reported = program.expressionAt(file.toString(), line, col).orElseThrow().values();
    }
    assertThat(reported.stream().map(value -> value.name().replaceFirst("^Main\\.", "")))
        .as("line %d: %s", line, text)
        .containsExactlyInAnyOrder(
            marker.group(4).isBlank() ? new String[0] : marker.group(4).strip().split(" +"));
  }
}
