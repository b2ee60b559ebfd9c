package io.hmflow.tests.findings;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Finding;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.api.SourceModule;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file or folder under {@code findings} names its rules in a line {@code -- checks: RULE...},
 * and ends exactly the lines that they report with {@code -- finding: RULE}, optionally followed by
 * a part of the message in quotes. A marker for any other rule is never matched, and so fails.
 */
class FindingMarkersTest {
  private static final String CHECKS = "-- checks: ";
  private static final String MARKER = "-- finding:";
  private static final Pattern EXPECTATION = Pattern.compile(" (\\S+)(?: \"(.*)\")?");

  private record Marker(String place, String rule, String messagePart) {}

  static List<Path> cases() throws IOException {
    try (Stream<Path> entries = Files.list(Fixtures.RESOURCES.resolve("findings"))) {
      return entries.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void reportsEachMarkedLineAndNoOther(Path source) throws IOException {
    List<Marker> markers = markersIn(source);
    List<Finding> findings = Fixtures.analyze(source).findings(rulesOf(source));
    assertThat(findings.stream().map(each -> placeOf(each) + " " + each.rule().id()))
        .containsExactlyElementsOf(
            markers.stream().map(each -> each.place() + " " + each.rule()).toList());
    for (int i = 0; i < markers.size(); i++) {
      assertThat(findings.get(i).message()).contains(markers.get(i).messagePart());
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void cachedSummariesGiveTheSameFindings(Path source, @TempDir Path cache) {
    Options options = Options.defaults().withCache(cache);
    List<Finding> fresh = Fixtures.analyze(source, options).findings(Set.of(Rule.values()));
    Program cached = Fixtures.analyze(source, options);
    assertThat(cached.modules()).isNotEmpty().allMatch(SourceModule::isReused);
    assertThat(cached.findings(Set.of(Rule.values()))).isEqualTo(fresh);
  }

  private static String placeOf(Finding finding) {
    return Path.of(finding.location().file()).normalize() + ":" + finding.location().line();
  }

  private static List<Marker> markersIn(Path source) throws IOException {
    List<Marker> markers = new ArrayList<>();
    for (Path file : filesOf(source)) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        int start = lines.get(i).indexOf(MARKER);
        if (start >= 0) {
          Matcher parts = EXPECTATION.matcher(lines.get(i).substring(start + MARKER.length()));
          assertThat(parts.matches()).as(lines.get(i)).isTrue();
          markers.add(
              new Marker(
                  file + ":" + (i + 1), parts.group(1), Objects.toString(parts.group(2), "")));
        }
      }
    }
    return markers;
  }

  private static Set<Rule> rulesOf(Path source) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path file : filesOf(source)) {
      String first = Files.readAllLines(file).get(0);
      if (first.startsWith(CHECKS)) {
        names.addAll(List.of(first.substring(CHECKS.length()).split(" ", -1)));
      }
    }
    Set<Rule> rules =
        Stream.of(Rule.values())
            .filter(rule -> names.contains(rule.id()))
            .collect(Collectors.toSet());
    assertThat(rules).isNotEmpty().hasSameSizeAs(names);
    return rules;
  }

  private static List<Path> filesOf(Path source) throws IOException {
    return Fixtures.sourcesIn(Fixtures.RESOURCES.relativize(source).toString());
  }
}
