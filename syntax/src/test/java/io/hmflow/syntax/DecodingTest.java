package io.hmflow.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.syntax.haskell.HaskellReader;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same tree however it was saved, or an error that names the cause. */
class DecodingTest {
  private static final String CLEAN = "-- café\nmain = do\n  print \"é\"\n  done\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeEncodingsWithAndWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    assertThat(SourceFile.decode("A.hs", CLEAN.getBytes(charset)).text()).isEqualTo(CLEAN);
    assertThat(SourceFile.decode("A.hs", ("\uFEFF" + CLEAN).getBytes(charset)).text())
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void otherLineEnds(String lineEnd) {
    assertThat(read(CLEAN.replace("\n", lineEnd), StandardCharsets.UTF_8))
        .isEqualTo(read(CLEAN, StandardCharsets.UTF_8));
  }

  @Test
  void noFinalNewline() {
    assertThat(CaseFile.outcome(read("x = 1 -- one", StandardCharsets.UTF_8)))
        .isEqualTo("(Equation x 1)");
  }

  @Test
  void anEmptyFileIsAnEmptyModule() {
    assertThat(read("", StandardCharsets.UTF_8).tree().orElseThrow().declarations()).isEmpty();
  }

  @Test
  void latinOneIsReadInComments() {
    String source = "-- café\nx = 1 {- ü -}";
    assertThat(CaseFile.outcome(read(source, StandardCharsets.ISO_8859_1)))
        .isEqualTo("(Equation x 1)");
    assertThat(SourceFile.decode("A.hs", source.getBytes(StandardCharsets.ISO_8859_1)).line(1))
        .isEqualTo("-- café");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = \"é\"", "x = 'é'", "x = té"})
  void latinOneIsAnErrorElsewhere(String source) {
    assertThat(CaseFile.outcome(read(source, StandardCharsets.ISO_8859_1)))
        .startsWith("1:6 encoding: the byte 0xE9 is not valid UTF-8");
  }

  private static Parsed<ModuleSyntax> read(String text, Charset charset) {
    return HaskellReader.read(SourceFile.decode("A.hs", text.getBytes(charset)), Options.DEFAULT);
  }
}
