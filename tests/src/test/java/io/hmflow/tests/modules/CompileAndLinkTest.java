package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompileAndLinkTest {
  private static final List<String> IN_ORDER = List.of("Parser", "Syntax", "Meaning", "Main");

  @TempDir Path folder;
  private Path project;
  private Path out;

  @BeforeEach
  void copyTheExample() throws IOException {
    project = Fixtures.copy(Fixtures.EXAMPLES.resolve("calculator"), folder.resolve("project"));
    out = folder.resolve("out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "text", "dot", "tsv"})
  void oneModuleAtATimeWithoutSourcesGivesTheSameReport(String format) throws IOException {
    String whole = Commands.output("analyze", "--expressions", "--format", format, project);
    for (String module : IN_ORDER) {
      Commands.output("compile", source(module), "--out", out);
      Files.delete(source(module));
    }
    assertThat(Commands.output("link", "--expressions", "--format", format, out)).isEqualTo(whole);
  }

  @Test
  void writesASummaryAndAReportForEachModuleWithoutAbsolutePaths() throws IOException {
    Commands.output("compile", source("Main"), "--out", out);
    for (String module : IN_ORDER) {
      assertThat(out.resolve(module + ".hmf"))
          .content(StandardCharsets.ISO_8859_1)
          .doesNotContain(folder.toString());
      assertThat(out.resolve(module + ".json")).content().contains("{\"name\":\"" + module + "\"");
    }
    assertThat(Fixtures.filesIn(out)).hasSize(2 * IN_ORDER.size());
  }

  @Test
  void summariesAreTheSameBytesWithAnyNumberOfThreads() throws IOException {
    Path other = folder.resolve("other");
    Commands.output("compile", "-j1", project, "--out", out);
    Commands.output("compile", "-j4", project, "--out", other);
    for (Path file : Fixtures.filesIn(out)) {
      assertThat(other.resolve(file.getFileName())).hasSameBinaryContentAs(file);
    }
  }

  @Test
  void linkRefusesASummaryThatIsStale() throws IOException {
    Commands.output("compile", project, "--out", out);
    Fixtures.replace(source("Meaning"), "(evaluate, render)", "(evaluate, render, fold)");
    Commands.output("compile", source("Meaning"), "--out", out);
    assertThat(Commands.refusal("link", out))
        .contains("the summary of Main is stale: Meaning has changed");
  }

  @Test
  void linkRefusesAMissingSummary() throws IOException {
    Commands.output("compile", project, "--out", out);
    Files.delete(out.resolve("Meaning.hmf"));
    assertThat(Commands.refusal("link", out)).contains("no summary of Meaning, which Main imports");
  }

  @Test
  void linkSaysWhatIsWrongWithAFileAndCompileRebuildsIt() throws IOException {
    Commands.output("compile", project, "--out", out);
    Path file = out.resolve("Parser.hmf");
    byte[] good = Files.readAllBytes(file);
    Map<String, byte[]> faults =
        Map.of(
            "truncated", Arrays.copyOf(good, good.length - 1),
            "checksum", flipped(good, good.length - 1, 1),
            "from a newer hmflow", flipped(good, 11, 2),
            "not a summary", flipped(good, 0, 1));
    for (Map.Entry<String, byte[]> fault : faults.entrySet()) {
      Files.write(file, fault.getValue());
      assertThat(Commands.refusal("link", out)).contains(file.toString(), fault.getKey());
    }
    Commands.output("compile", source("Main"), "--out", out);
    assertThat(file).hasBinaryContent(good);
  }

  @Test
  void refusesToCompileTwoProgramsIntoOneFolder() {
    Fixtures.write(project, "Other.hs", "main = print 1");
    assertThat(Commands.refusal("compile", project, "--out", out)).contains("several programs");
    assertThat(out).doesNotExist();
  }

  private static byte[] flipped(byte[] bytes, int index, int bits) {
    byte[] copy = bytes.clone();
    copy[index] ^= (byte) bits;
    return copy;
  }

  private Path source(String module) {
    return project.resolve(module + ".hs");
  }
}
