package io.hmflow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the commands in the {@code console} blocks of README.md and docs/, in order.
 *
 * <p>A {@code ./hmflow} or {@code cat} command must print what is shown under it; if nothing is, it
 * must only accept its input. Other commands are not run. Commands write their files under {@code
 * target/}.
 */
class DocumentationTest {

  @TestFactory
  List<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    Files.createDirectories(Path.of("target"));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (Transcript each : Transcript.allIn(Files.readAllLines(page))) {
        String title = page + ":" + each.line() + ": " + each.command();
        if (each.command().startsWith("./hmflow ")) {
          tests.add(dynamicTest(title, () -> check(title, each, Outcome.of(each.arguments()))));
        } else if (each.command().startsWith("cat ")) {
          tests.add(dynamicTest(title, () -> check(title, each, cat(each.arguments()))));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    String help = Outcome.of(List.of("--help")).output();
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+) ")
            .matcher(help)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(commands).contains("analyze", "lsp");
    for (String command : commands) {
      assertThat(Outcome.of(List.of(command, "--help")).output())
          .containsPattern("Example: .*hmflow " + command);
    }
  }

  private static void check(String title, Transcript transcript, Outcome outcome) {
    if (String.join("", transcript.shown()).isBlank()) {
      assertThat(outcome.exitCode()).as("%s%n%s", title, outcome.output()).isLessThan(2);
    } else {
      assertThat(transcript.shows(outcome.output()))
          .withFailMessage("%s%nprints something else now:%n%s", title, outcome.output())
          .isTrue();
    }
  }

  private static Outcome cat(List<String> files) throws IOException {
    StringBuilder output = new StringBuilder();
    for (String file : files) {
      output.append(Files.readString(Path.of(file)));
    }
    return new Outcome(0, output.toString());
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of(""));
        Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(top, docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }
}
