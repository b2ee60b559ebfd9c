package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.generate.GeneratedProgram;
import io.hmflow.tests.generate.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On generated programs of several modules, every way to the report gives the same report. */
class GeneratedModulesTest {
  private static final int MODULES = 4;

  @TempDir Path folder;

  static Stream<GeneratedProgram> programs() {
    return Programs.sample(
        Programs.haskell(MODULES), Integer.getInteger("hmflow.modularPrograms", 8));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("programs")
  void compileThenLinkEqualsAnalyze(GeneratedProgram program) throws IOException {
    Path sources = Files.createDirectory(folder.resolve("sources"));
    List<Path> files = program.writeTo(sources);
    String whole = Commands.output("analyze", "-j1", "--expressions", "--format", "json", sources);
    Path atOnce = folder.resolve("at-once");
    Commands.output("compile", "-j4", sources, "--out", atOnce);
    Path inTurn = folder.resolve("in-turn");
    for (Path file : inSomeValidOrder(files, new Random(program.size()))) {
      Commands.output("compile", file, "--out", inTurn);
      Files.delete(file);
    }
    for (Path summaries : List.of(atOnce, inTurn)) {
      assertThat(Commands.output("link", "--expressions", "--format", "json", summaries))
          .isEqualTo(whole);
    }
  }

  private static List<Path> inSomeValidOrder(List<Path> files, Random random) throws IOException {
    List<Path> waiting = new ArrayList<>(files);
    List<Path> order = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Path next = waiting.get(random.nextInt(waiting.size()));
      List<String> lines = Files.readAllLines(next);
      if (waiting.stream().noneMatch(other -> imports(lines, other))) {
        waiting.remove(next);
        order.add(next);
      }
    }
    return order;
  }

  private static boolean imports(List<String> lines, Path file) {
    String module = file.getFileName().toString().replace(".hs", "");
    return lines.stream().anyMatch(line -> line.matches("import " + module + "\\b.*"));
  }
}
