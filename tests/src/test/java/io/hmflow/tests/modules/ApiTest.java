package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.api.Call;
import io.hmflow.api.CallEdge;
import io.hmflow.api.Expression;
import io.hmflow.api.GraphOption;
import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Procedure;
import io.hmflow.api.Program;
import io.hmflow.api.Summary;
import io.hmflow.api.Value;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  private static final Options OPTIONS = Options.defaults();
  private static final String LIB = "module Lib (apply) where\napply f = f 'c'\n";
  private static final String MAIN =
      "import Lib\nshout c = [c, '!']\nmain = putStrLn (apply shout) >> mapM_ print (map shout \"ab\")\n";

  @TempDir Path folder;
  private final Summary lib = Hmflow.analyzeModule("Lib.hs", LIB, List.of(), OPTIONS).get();
  private final Summary main = Hmflow.analyzeModule("Main.hs", MAIN, List.of(lib), OPTIONS).get();
  private final Program program = Hmflow.link(List.of(main, lib), OPTIONS).get();

  @Test
  void answersAtAPosition() {
    assertThat(program.callAt("Lib.hs", 2, 11).orElseThrow().targets())
        .extracting(Value::name)
        .containsExactly("Main.shout");
    Expression parameter = program.expressionAt("Main.hs", 2, 12).orElseThrow();
    assertThat(parameter.type()).isEqualTo("Char");
    assertThat(parameter.values()).extracting(Value::name).containsExactly("'c'", "\"ab\"");
    assertThat(program.expressionAt("Main.hs", 1, 1)).isEmpty();
  }

  @Test
  void callersIncludeTheLibrarys() {
    assertThat(program.callersOf(function("Main.shout")))
        .extracting(Call::in)
        .containsExactly("Lib.apply", "Prelude.List.map");
  }

  @Test
  void explainsAFlowAcrossModules() {
    assertThat(program.explain("Lib.hs", 2, 11))
        .singleElement()
        .satisfies(
            path ->
                assertThat(path.steps())
                    .extracting(step -> step.location() + " " + step.kind())
                    .containsSubsequence(
                        "Main.hs:2:1 MADE",
                        "Main.hs:3:24 PASSED",
                        "Main.hs:3:18 ENTERS",
                        "Lib.hs:2:11 ARRIVES"));
  }

  @Test
  void anExportedFunctionsCallersAreKnownOnlyInAClosedProgram() {
    assertThat(program.functionsWithKnownCallers())
        .extracting(Value::name)
        .containsExactly("Lib.apply", "Main.shout");
    assertThat(program.singleTargetCalls()).extracting(Call::calleeText).contains("f");
    Program open = Hmflow.link(List.of(lib), OPTIONS).get();
    assertThat(open.functionsWithKnownCallers()).isEmpty();
    assertThat(open.singleTargetCalls()).isEmpty();
  }

  @Test
  void givesTheCallGraph() {
    Graph<Procedure, CallEdge> graph = program.callGraph(GraphOption.WITHOUT_LIBRARY);
    assertThat(graph.edgeSet())
        .extracting(edge -> edge.caller().name() + " -> " + edge.target().name())
        .containsExactly("Lib.apply -> Main.shout", "Main.main -> Lib.apply");
  }

  @Test
  void aLoadedSummaryServesAsTheOriginal() {
    Summary loaded = lib.save(folder.resolve("Lib.hmf")).flatMap(Hmflow::load).get();
    assertThat(loaded.fingerprint()).isEqualTo(lib.fingerprint());
    Summary importer = Hmflow.analyzeModule("Main.hs", MAIN, List.of(loaded), OPTIONS).get();
    assertThat(Hmflow.link(List.of(loaded, importer), OPTIONS).get().expressions())
        .isEqualTo(program.expressions());
  }

  @Test
  void errorsAreValues() {
    Summary other =
        Hmflow.analyzeModule("Lib.hs", "module Lib where\napply = 1", List.of(), OPTIONS).get();
    assertThat(
            Stream.of(
                    Hmflow.analyzeModule("Main.hs", MAIN, List.of(), OPTIONS).getLeft(),
                    Hmflow.analyzeModule(folder.resolve("None.hs"), List.of(), OPTIONS).getLeft(),
                    Hmflow.analyzeModule("Lib.hs", LIB, List.of(), OPTIONS.withExtension("Magic"))
                        .getLeft(),
                    Hmflow.link(List.of(main), OPTIONS).getLeft(),
                    Hmflow.link(List.of(main, other), OPTIONS).getLeft(),
                    Hmflow.link(List.of(lib, other), OPTIONS).getLeft(),
                    Hmflow.load(Fixtures.write(folder, "Bad.hmf", "text")).getLeft())
                .map(problems -> problems.get(0).code()))
        .containsExactly(
            "missing-module",
            "file",
            "unknown-extension",
            "missing-summary",
            "stale-summary",
            "duplicate-module",
            "bad-summary");
  }

  @Test
  void threadsThatShareSummariesAndAProgramGetTheSameAnswers() {
    List<Expression> expected = Hmflow.link(List.of(lib, main), OPTIONS).get().expressions();
    List<List<Expression>> answers =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(
                task -> task % 2 == 0 ? program : Hmflow.link(List.of(lib, main), OPTIONS).get())
            .map(Program::expressions)
            .toList();
    assertThat(answers).containsOnly(expected);
  }

  private Value function(String name) {
    return program.functions().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
