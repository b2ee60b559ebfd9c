package io.hmflow.tests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A benchmark proves nothing if its projects are small, or are pruned as dead code. */
class FamilyTest {
  @ParameterizedTest
  @EnumSource
  void aProjectHasAboutTheSizeAskedFor(Family family) {
    assertThat(family.generate(20_000).lines()).isBetween(19_000L, 21_000L);
  }

  @ParameterizedTest
  @EnumSource
  void allTheGeneratedCodeIsLive(Family family, @TempDir Path folder) throws IOException {
    Commands.Result result = Commands.run("check", family.generate(640).writeTo(folder));
    assertThat(result.exitCode()).as(result.err()).isLessThan(2);
    assertThat(result.out().lines())
        .filteredOn(line -> !line.contains("Support.hs"))
        .noneMatch(line -> line.contains("[dead-code]"));
  }
}
