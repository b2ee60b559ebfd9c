package io.hmflow.tests.conformance;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.api.Options;
import io.hmflow.baselines.interpreter.Host;
import io.hmflow.baselines.interpreter.Interpreter;
import io.hmflow.baselines.interpreter.Run;
import io.hmflow.baselines.interpreter.RunOptions;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.haskell.HaskellReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A Haskell program, by the file of its module {@code Main}. Beside {@code NAME.hs} there may be
 * {@code NAME.stdin}, its input, and {@code NAME.stdout}, what it should print.
 */
record SampleProgram(Path file) {
  private static final String FOLDERS_PROPERTY = "hmflow.programs";
  private static final String OWN_FOLDERS =
      "examples" + File.pathSeparator + "tests/src/test/resources/programs";
  private static final long STEP_LIMIT = 1_000_000_000L;

  /** A run, and what it wrote to standard output. */
  record Result(Run run, String output) {}

  /** The programs in the folders that the system property names, or else the project's own. */
  static List<SampleProgram> all() {
    return Stream.of(System.getProperty(FOLDERS_PROPERTY, OWN_FOLDERS).split(File.pathSeparator))
        .flatMap(folder -> ProjectFiles.under(ProjectFiles.ROOT.resolve(folder)).stream())
        .filter(file -> file.toString().matches(".*\\.l?hs") && isMain(file))
        .map(SampleProgram::new)
        .toList();
  }

  /** A file that cannot be read counts, so that its errors fail a test. */
  private static boolean isMain(Path file) {
    try {
      return HaskellReader.read(SourceFile.read(file), io.hmflow.syntax.Options.DEFAULT)
          .tree()
          .map(module -> module.name().text().equals("Main"))
          .orElse(true);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String name() {
    return file.getFileName().toString().replaceFirst("\\.l?hs$", "");
  }

  Path expectedOutput() {
    return file.resolveSibling(name() + ".stdout");
  }

  byte[] input() throws IOException {
    Path input = file.resolveSibling(name() + ".stdin");
    return Files.exists(input) ? Files.readAllBytes(input) : new byte[0];
  }

  Assembly build() {
    return Builder.withCore(List.of(file), Options.defaults()).programs().get(0);
  }

  /** Runs the program in the interpreter, with its files in {@code directory}. */
  Result run(Assembly program, Path directory) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Host host =
        new Host(
            new ByteArrayInputStream(input()),
            out,
            new ByteArrayOutputStream(),
            name(),
            List.of(),
            Map.of(),
            directory);
    Run run =
        Interpreter.run(
            program.core(), program.roots(), new RunOptions(Strategy.NEED, STEP_LIMIT, true), host);
    return new Result(run, out.toString(StandardCharsets.UTF_8));
  }

  @Override
  public String toString() {
    return ProjectFiles.ROOT.relativize(file).toString();
  }
}
