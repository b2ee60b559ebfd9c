package io.hmflow.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Lists;
import io.hmflow.tests.Commands;
import io.hmflow.tests.lsp.Editor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar that users run is prelinked, so it is other code than the rest of the tests run. */
class PackagedJarIT {
  private static final Path JAR = Path.of("../cli/target/hmflow.jar");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze --format json --expressions ../examples/calculator ../examples/Tour.lhs",
        "analyze --format html ../examples/calculator",
        "analyze --format dot --analysis kcfa:1 ../examples/Apply.hs",
        "check --all-rules  src/test/resources/findings",
        "types --flow ../examples/Tour.lhs",
        "run --verify ../examples/Tour.lhs",
        "analyze src/test/resources/errors"
      })
  void answersAsTheClassesDo(String command) throws Exception {
    List<String> arguments = List.of(command.split(" "));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        launch(arguments).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    int exitCode = process.waitFor();

    Commands.Result expected = Commands.run(arguments.toArray());
    assertThat(expected.out() + expected.err()).isNotEmpty();
    assertThat(new Commands.Result(exitCode, Files.readString(out), Files.readString(err)))
        .isEqualTo(expected);
  }

  /** Its libraries use reflection and proxies, which treat the boot loader's classes apart. */
  @Test
  void servesAnEditor() throws Exception {
    String text = "apply f = f 'a'\nmain = print (apply (\\c -> [c]))\n";
    Path file = Files.writeString(folder.resolve("Main.hs"), text);
    Process server = launch(List.of("lsp")).start();
    try {
      Editor editor = Editor.of(server);
      editor.initialize(folder);
      editor.open(file, text);

      assertThat(editor.hover(file, "f 'a'")).contains("Main.main.lambda");
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  /** On the boot class path, as the launcher has it. */
  private static ProcessBuilder launch(List<String> arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> jvm =
        List.of(
            java, "-XX:TieredStopAtLevel=1", "-Xbootclasspath/a:" + JAR, "-jar", JAR.toString());
    return new ProcessBuilder(Lists.concat(jvm, arguments));
  }

  @Test
  void everyClassPassesTheVerifier() throws Exception {
    try (JarFile jar = new JarFile(JAR.toFile());
        URLClassLoader loader =
            new URLClassLoader(
                new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      List<String> classes =
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith("io/hmflow/") && name.endsWith(".class"))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .toList();
      assertThat(classes).anyMatch(name -> name.contains("$$Lambda"));
      for (String name : classes) {
        Class.forName(name, true, loader);
      }
    }
  }
}
