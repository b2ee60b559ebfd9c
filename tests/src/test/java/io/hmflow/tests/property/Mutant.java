package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Flows;
import io.hmflow.tests.conformance.ProjectFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import javax.tools.ToolProvider;

/**
 * A copy of the analysis with one line of its source changed. It defines the classes of flow
 * inference and linking anew; Core and summaries, which are plain data, are shared with the tests.
 */
final class Mutant extends ClassLoader {
  private final Path classes;

  private Mutant(Path classes) {
    super(Mutant.class.getClassLoader());
    this.classes = classes;
  }

  /** Compiles the changed file into a folder, and gives the analysis that uses it. */
  static Function<CheckedProgram, Flows> of(String file, String before, String after, Path folder)
      throws IOException, ReflectiveOperationException {
    Path original = ProjectFiles.ROOT.resolve(file);
    String text = Files.readString(original);
    assertThat(text).as("the text to mutate, in %s", file).containsOnlyOnce(before);
    Path changed =
        Files.writeString(folder.resolve(original.getFileName()), text.replace(before, after));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString(),
                changed.toString());
    assertThat(status).as("%s", messages).isZero();
    Function<?, ?> analysis =
        (Function<?, ?>)
            new Mutant(folder)
                .loadClass(TypeBasedAnalysis.class.getName())
                .getConstructor()
                .newInstance();
    @SuppressWarnings("unchecked") // It is a copy of TypeBasedAnalysis.
    Function<CheckedProgram, Flows> typed = (Function<CheckedProgram, Flows>) analysis;
    return typed;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    boolean isOwn =
        (name.startsWith("io.hmflow.flow.") && !name.startsWith("io.hmflow.flow.summary."))
            || name.startsWith("io.hmflow.analyzer.link.")
            || name.equals(TypeBasedAnalysis.class.getName());
    if (!isOwn) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded == null ? findClass(name) : loaded;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    Path changed = classes.resolve(file);
    try (InputStream in =
        Files.exists(changed) ? Files.newInputStream(changed) : getResourceAsStream(file)) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }
}
