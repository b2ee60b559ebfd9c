package io.hmflow.tests.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hmflow.analyzer.Workers;
import io.hmflow.cli.Main;
import io.hmflow.tests.benchmark.Family;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Running out of memory ends a run with a message, on whichever thread it happens. */
class OutOfMemoryTest {
  @Test
  void aSmallHeapGivesAdviceAndNoStackTrace(@TempDir Path folder) throws Exception {
    Path main = Family.MANY_MODULES.generate(100_000).writeTo(folder);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx16m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "analyze",
                main.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(2);
    assertThat(output).contains("out of memory", "-Xmx").doesNotContain("java.lang");
  }

  @Test
  void aWorkerThatDiesWithoutFinishingItsTaskEndsTheWait() {
    OutOfMemoryError exhausted = new OutOfMemoryError();
    try (Workers workers = new Workers(1)) {
      workers.execute(
          () -> {
            throw exhausted;
          });
      assertThatThrownBy(() -> workers.await(new CompletableFuture<>())).isSameAs(exhausted);
    }
  }
}
