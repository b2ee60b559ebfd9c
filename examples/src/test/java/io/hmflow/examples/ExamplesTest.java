package io.hmflow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each example is analysed, and run to see that the analysis foresaw all that happens. */
class ExamplesTest {

  @TestFactory
  List<DynamicTest> examplesRunAsPredicted() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> entries = Files.list(Path.of("examples"))) {
      for (Path example : entries.filter(ExamplesTest::isProgram).sorted().toList()) {
        tests.add(succeeds("analyze", example.toString()));
        tests.add(succeeds("run", "--verify", example.toString()));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static boolean isProgram(Path entry) {
    return entry.toString().matches(".*\\.(hs|lhs|lam)") || Files.exists(entry.resolve("Main.hs"));
  }

  private static DynamicTest succeeds(String... arguments) {
    return dynamicTest(
        String.join(" ", arguments),
        () -> {
          Outcome outcome = Outcome.of(List.of(arguments));
          assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        });
  }
}
