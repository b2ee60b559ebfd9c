package io.hmflow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The comparison must be able to fail, or the documentation could go stale unseen. */
class TranscriptTest {

  @Test
  void onlyConsoleBlocksCount() {
    String markdown = "```sh\n$ no\n```\n```console\n$ a 'b c' d # e\nout\n$ f\n```\ntext";
    List<Transcript> found = Transcript.allIn(markdown.lines().toList());
    assertThat(found).map(Transcript::shown).containsExactly(List.of("out"), List.of());
    assertThat(found.get(0).arguments()).containsExactly("b c", "d");
  }

  @Test
  void anEllipsisStandsForLinesOrForPartOfOne() {
    Transcript transcript = new Transcript(1, "a", List.of("one", "...", "took ... ms", "..."));
    assertThat(transcript.shows("one\ntwo\nthree\ntook 5 ms\nend\n")).isTrue();
    assertThat(transcript.shows("one\ntook 5 ms\n")).isTrue();
    assertThat(transcript.shows("zero\none\ntook 5 ms\n")).isFalse();
    assertThat(transcript.shows("one\nit took 5 ms\n")).isFalse();
    assertThat(transcript.shows("one\ntook 5\n6 ms\n")).isFalse();
  }

  @Test
  void shellSyntaxIsRefused() {
    assertThatThrownBy(new Transcript(1, "a | head", List.of())::arguments)
        .hasMessageContaining("needs a shell");
  }
}
