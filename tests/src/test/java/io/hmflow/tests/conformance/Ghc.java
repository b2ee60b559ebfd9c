package io.hmflow.tests.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Constraint;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.tests.property.PlainTypes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** One session of GHC's interpreter, in a scratch folder. */
final class Ghc {
  private static final Path DESCRIBE =
      ProjectFiles.ROOT.resolve("tests/src/test/resources/conformance/Describe.hs");
  private static final int PATIENCE_MINUTES = 10;

  private final Path folder;
  private final Path answers;
  private final List<String> command =
      new ArrayList<>(List.of("ghc", "-w", "-ignore-dot-ghci", DESCRIBE.toString()));

  /**
   * What a session gave.
   *
   * @param types the canonical type of each value that was asked for and exists
   */
  record Result(Map<String, String> types, String output, String errors) {}

  Ghc(Path folder) {
    this.folder = folder;
    this.answers = folder.resolve("types");
    then(":seti -XTemplateHaskell");
  }

  Ghc load(Path file) {
    command.addAll(List.of(file.toString(), "-i" + file.getParent()));
    return this;
  }

  /** Adds a line to type at the prompt. */
  Ghc then(String line) {
    command.addAll(List.of("-e", line));
    return this;
  }

  /** Asks for the types of values, by qualified names that are in scope at the prompt. */
  Ghc describe(Collection<String> names) throws IOException {
    Files.write(folder.resolve("names"), names);
    return then("import qualified Describe").then("$(Describe.describe \"names\" \"types\")");
  }

  /** Runs {@code main}, with its output buffered as that of a compiled program is. */
  Ghc main(String programName) {
    return then("System.IO.hSetBuffering System.IO.stdout (System.IO.BlockBuffering Prelude.Nothing)")
        .then(":set prog " + programName)
        .then(":main");
  }

  Result run(byte[] input) throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.write(folder.resolve("stdin"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("GHC ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String errors = Files.readString(err);
    assertThat(answers).as("GHC's answers; it said:%n%s", errors).exists();
    Map<String, String> types = new TreeMap<>();
    for (String line : Files.readAllLines(answers)) {
      Deque<String> words = new ArrayDeque<>(List.of(line.split(" ")));
      types.put(words.remove(), PlainTypes.canonical(read(words)));
    }
    return new Result(types, Files.readString(out), errors);
  }

  /** Reads a type in the prefix form of {@code Describe.hs}. */
  private static Type read(Deque<String> words) {
    String sort = words.remove();
    if (sort.equals("forall")) {
      List<TypeVariable> variables =
          readAll(words).stream().map(each -> ((Type.Variable) each).variable()).toList();
      List<Constraint> context =
          readAll(words).stream()
              .map(Type.Constructed.class::cast)
              .map(each -> new Constraint(each.name(), each.arguments()))
              .toList();
      return new Type.Forall(variables, context, read(words));
    }
    String name = words.remove();
    return sort.equals("variable")
        ? new Type.Variable(new TypeVariable(0, name), readAll(words))
        : new Type.Constructed(new Name("", name), readAll(words));
  }

  private static List<Type> readAll(Deque<String> words) {
    List<Type> types = new ArrayList<>();
    for (int count = Integer.parseInt(words.remove()); count > 0; count--) {
      types.add(read(words));
    }
    return types;
  }
}
