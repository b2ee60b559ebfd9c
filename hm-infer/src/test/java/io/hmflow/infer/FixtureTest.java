package io.hmflow.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.SourceMap;
import io.hmflow.core.TypePrinter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the programs that state their own expectations. In {@code accepted}, {@code -- :: T} gives
 * the type of the first top-level binding on its line. In {@code rejected}, {@code -- error:
 * CODE...} gives the errors on its line, and no other line may have one.
 */
class FixtureTest {
  private static final Path FIXTURES = Path.of("src/test/resources");

  @TestFactory
  Stream<DynamicTest> acceptedProgramsHaveTheirTypes() {
    return forEach("accepted", FixtureTest::checkTypes);
  }

  @TestFactory
  Stream<DynamicTest> rejectedProgramsHaveTheirErrorsAndNoOthers() {
    return forEach("rejected", FixtureTest::checkErrors);
  }

  private static void checkTypes(String source) {
    Map<Integer, CanonicalType> found = new TreeMap<>();
    for (SourceMap.BindingInfo binding : new Program().core(source).sourceMap().bindings()) {
      if (binding.kind() == SourceMap.BindingKind.TOP) {
        found.putIfAbsent(
            binding.span().line(), CanonicalType.of(TypePrinter.print(binding.type())));
      }
    }
    markers(source, "-- :: ")
        .forEach(
            (line, type) ->
                assertThat(found.get(line)).as("line %d", line).isEqualTo(CanonicalType.of(type)));
  }

  private static void checkErrors(String source) {
    CheckedModule checked = new Program().check(source);
    Map<Integer, String> found = new TreeMap<>();
    checked
        .diagnostics()
        .forEach(error -> found.merge(error.span().line(), error.code(), (a, b) -> a + " " + b));
    assertThat(found).isEqualTo(markers(source, "-- error: "));
    assertThat(checked.core()).isEmpty();
  }

  private static Map<Integer, String> markers(String source, String marker) {
    Map<Integer, String> markers = new TreeMap<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int start = lines.get(i).indexOf(marker);
      if (start >= 0) {
        markers.put(i + 1, lines.get(i).substring(start + marker.length()));
      }
    }
    assertThat(markers).isNotEmpty();
    return markers;
  }

  private static Stream<DynamicTest> forEach(String folder, Consumer<String> check) {
    return Program.filesUnder(FIXTURES.resolve(folder)).stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(), () -> check.accept(Program.read(file))));
  }
}
