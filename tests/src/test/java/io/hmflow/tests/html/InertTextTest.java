package io.hmflow.tests.html;

import static io.hmflow.tests.Commands.output;
import static io.hmflow.tests.Commands.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Source text and names stay text in every format. */
class InertTextTest {
  /** A control character other than a line feed or a tab, or one that reorders text. */
  private static final String STEERING = "[\\p{Cc}\\u202a-\\u202e&&[^\\n\\t]]";

  private static final String DOT_STRING = "\"(?:[^\"\\\\]|\\\\[\"\\\\])*\"";

  @TempDir Path folder;

  @Test
  void inHtmlTheInputAddsNoMarkup() throws IOException {
    String plain = output("analyze", Samples.shapes(folder), "--format", "html");
    String page = output("analyze", Samples.awkward(folder), "--format", "html");
    assertThat(page)
        .contains("\\u003c/script>", "{{script}} $1")
        .doesNotContain("<!--")
        .doesNotContainPattern(STEERING);
    assertThat(page.split("<")).hasSameSizeAs(plain.split("<"));
  }

  @Test
  void inDotEachStatementIsOneLineOfClosedStrings() throws IOException {
    String graph = output("analyze", Samples.awkward(folder), "--format", "dot");
    assertThat(graph)
        .contains("\"Main.<!--\\\\\"", "</script>\\\"a'\\\\␉␊␛")
        .doesNotContainPattern(STEERING);
    assertThat(graph.replaceAll(DOT_STRING, "ID").lines().skip(3))
        .allMatch(line -> line.matches("  ID( -> ID)?( \\[[\\w=, ]+\\])?;|\\}"));
  }

  @Test
  void inTsvEachRowHasFourCells() throws IOException {
    String table = output("analyze", Samples.awkward(folder), "--format", "tsv");
    assertThat(table)
        .contains("Main.<!--\\\t", Samples.AWKWARD_FILE_SHOWN)
        .doesNotContainPattern(STEERING);
    assertThat(table.lines()).allMatch(row -> row.split("\t", -1).length == 4);
  }

  @Test
  void aReportCannotSteerTheTerminal() throws IOException {
    assertThat(output("analyze", Samples.awkward(folder), "--expressions"))
        .contains(Samples.AWKWARD_FILE_SHOWN + ":2:")
        .doesNotContainPattern(STEERING);
  }

  @Test
  void anErrorCannotSteerTheTerminal() throws IOException {
    Path file =
        Samples.write(folder, Samples.AWKWARD_FILE, "main = missing " + Samples.AWKWARD_LINE);
    assertThat(refusal("analyze", file))
        .contains(Samples.AWKWARD_FILE_SHOWN + ":1:8: error", Samples.AWKWARD_LINE_SHOWN)
        .doesNotContainPattern(STEERING);
  }
}
