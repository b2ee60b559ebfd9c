package io.hmflow.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.api.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Source files for tests: checked in under the test resources, or written on the spot. */
public final class Fixtures {
  public static final Path RESOURCES = Path.of("src/test/resources");
  public static final Path EXAMPLES = Path.of("../examples");

  private Fixtures() {}

  /** The sources in a folder of the test resources, of which there must be some. */
  public static List<Path> sourcesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(RESOURCES.resolve(folder))) {
      List<Path> sources =
          files.filter(file -> file.toString().matches(".*\\.(hs|lhs|lam)")).sorted().toList();
      assertThat(sources).isNotEmpty();
      return sources;
    }
  }

  public static Path write(Path folder, String name, String... lines) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, String.join("\n", lines) + "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Copies the files directly in a folder. */
  public static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path file : filesIn(from)) {
      Files.copy(file, to.resolve(file.getFileName()));
    }
    return to;
  }

  public static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    }
  }

  public static void replace(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(old);
    Files.writeString(file, text.replace(old, replacement));
  }

  public static Program analyze(Path path) {
    return analyze(path, Options.defaults());
  }

  public static Program analyze(Path path, Options options) {
    return Hmflow.analyze(List.of(path), options)
        .getOrElseThrow(problems -> new AssertionError(problems));
  }

  /** The names of the targets of the one written call with this head. */
  public static List<String> targetsOf(Program program, String callee) {
    List<Call> calls =
        program.calls().stream()
            .filter(call -> !call.isImplicit() && call.calleeText().equals(callee))
            .toList();
    assertThat(calls).hasSize(1);
    return calls.get(0).targets().stream().map(Value::name).toList();
  }

  public static List<String> deadBindings(Program program) {
    return program.bindings().stream()
        .filter(binding -> binding.kind() != Binding.Kind.LOCAL && !binding.isReachable())
        .map(Binding::name)
        .toList();
  }
}
