package io.hmflow.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A target that stopped at the door would find nothing, however long it ran. */
class FuzzTargetsTest {
  @ParameterizedTest
  @CsvSource({".hs, Shapes.hs", ".lam, Main.lam", ".lhs, Main.lhs"})
  void aSeedOfEachLanguageIsAnalysed(String extension, String seed) {
    assertThat(SourceFuzzer.analyse(SourceFuzzer.inputOf(extension, Seeds.bytes(seed)))).isTrue();
  }

  @Test
  void theSeedSummaryIsLinked(@TempDir Path folder) throws IOException {
    Path seed = SummaryFuzzer.writeSeed(folder);
    assertThat(seed).hasBinaryContent(SummaryFuzzer.withRightHeader(Files.readAllBytes(seed)));
    assertThat(SummaryFuzzer.use(seed)).isEmpty();
  }

  @Test
  void damageBehindARightChecksumIsAProblemOrHarmless(@TempDir Path folder) throws IOException {
    byte[] sound = Files.readAllBytes(SummaryFuzzer.writeSeed(folder));
    Random random = new Random(0);
    Set<String> codes = new TreeSet<>();
    for (int trial = 0; trial < 60; trial++) {
      byte[] damaged = sound.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      Path file = Files.write(folder.resolve("damaged"), SummaryFuzzer.withRightHeader(damaged));
      SummaryFuzzer.use(file).forEach(problem -> codes.add(problem.code()));
    }
    assertThat(codes).contains("bad-summary");
  }
}
