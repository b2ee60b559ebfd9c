package io.hmflow.tests.html;

import static io.hmflow.tests.Commands.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report as a file. */
class HtmlReportTest {
  @TempDir Path folder;

  @Test
  void theSameInputGivesTheSameBytes() throws IOException {
    Path main = Samples.shapes(folder);
    assertThat(output("analyze", main, "--format", "html"))
        .startsWith("<!DOCTYPE html>")
        .contains("apply change = change 3")
        .isEqualTo(output("analyze", main, "--format", "html"));
  }

  @Test
  void thePolicyAllowsItsOwnScriptAndStyleAndNothingElse() throws Exception {
    String page = output("analyze", Samples.shapes(folder), "--format", "html");
    assertThat(between(page, "\"Content-Security-Policy\" content=\"", "\"").split("; "))
        .contains(
            "default-src 'none'",
            "style-src " + hashOf(between(page, "<style>", "</style>")),
            "script-src " + hashOf(between(page, "<script type=\"module\">", "</script>")));
    assertThat(page).doesNotContain(" src=", "<link", "url(", "@import", "\nimport ");
  }

  @Test
  void linkingGivesTheSamePageWhileTheSourcesLast() throws IOException {
    Path main = Samples.shapes(folder);
    Path summaries = folder.resolve("out");
    output("compile", main, folder.resolve("Shapes.hs"), "--out", summaries);
    assertThat(output("link", summaries, "--format", "html"))
        .isEqualTo(output("analyze", main, "--format", "html"));

    Files.delete(folder.resolve("Shapes.hs"));
    assertThat(output("link", summaries, "--format", "html"))
        .contains("Shapes.apply", "forgotten = 4")
        .doesNotContain("apply change = change 3");
  }

  private static String between(String text, String before, String after) {
    assertThat(text).contains(before);
    int start = text.indexOf(before) + before.length();
    return text.substring(start, text.indexOf(after, start));
  }

  private static String hashOf(String text) throws Exception {
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
