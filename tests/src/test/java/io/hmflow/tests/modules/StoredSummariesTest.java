package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.api.Summary;
import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Summaries that a release wrote must open in every later one. Each folder under {@code summaries}
 * has what {@code compile} wrote in one format version, and is never changed again.
 */
class StoredSummariesTest {
  private static final Path VERSION_1 = Fixtures.RESOURCES.resolve("summaries/version-1");

  @Test
  void version1LinksToTheReportThatItGaveThen() throws IOException {
    assertThat(Commands.output("link", "--expressions", VERSION_1))
        .isEqualTo(Files.readString(VERSION_1.resolve("report.txt")));
  }

  @Test
  void version1StillTellsOfMatches() {
    assertThat(
            Hmflow.link(List.of(load("Shapes"), load("Client")), Options.defaults())
                .get()
                .findings(Set.of(Rule.MATCH_FAILURE)))
        .singleElement()
        .satisfies(finding -> assertThat(finding.location()).hasToString("Shapes.hs:24:1"));
  }

  @Test
  void version1ServesAsAnImport() {
    Summary shapes = load("Shapes");
    String text =
        "{-# LANGUAGE NoImplicitPrelude #-}\nmodule New where\nimport Shapes\nnew = let g = twice (\\x -> x) grow in g Dot\n";
    Summary importer =
        Hmflow.analyzeModule("New.hs", text, List.of(shapes), Options.defaults()).get();
    Program program = Hmflow.link(List.of(shapes, importer), Options.defaults()).get();
    assertThat(Fixtures.targetsOf(program, "g")).containsExactly("Shapes.Growing[Shape].grow");
  }

  private static Summary load(String module) {
    return Hmflow.load(VERSION_1.resolve(module + ".hmf")).get();
  }
}
