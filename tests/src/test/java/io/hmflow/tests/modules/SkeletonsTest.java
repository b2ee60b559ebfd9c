package io.hmflow.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.link.ProgramFlows;
import io.hmflow.analyzer.link.SkeletonFlows;
import io.hmflow.analyzer.link.SkeletonLinker;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Options;
import io.hmflow.core.Lists;
import io.hmflow.core.SourceMap;
import io.hmflow.tests.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Skeletons tell the targets and the reachable code that the whole pieces tell. */
class SkeletonsTest {
  @TempDir Path folder;

  static List<Path> programs() throws IOException {
    return Lists.concat(Fixtures.sourcesIn("calls"), Fixtures.sourcesIn("flows"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void agreeWithPiecesFromMain(Path source) {
    assertAgree(source, Options.defaults());
  }

  @ParameterizedTest
  @MethodSource("programs")
  void agreeWithPiecesWhenUnknownCodeCalls(Path source) {
    String module = Builder.fromPaths(List.of(source), Options.defaults()).given().get(0).name();
    assertAgree(source, Options.defaults().withRoot(module));
  }

  @Test
  void leaveToThePiecesOnlyWhatComesThroughAChannel() {
    Path source =
        Fixtures.write(
            folder,
            "Main.hs",
            "import Unsafe.Coerce",
            "apply f = f 'a'",
            "main = print (apply succ, let g = unsafeCoerce not :: Bool -> Bool in g True)");
    Assembly program = assemble(source, Options.defaults());
    SkeletonFlows skeletons =
        SkeletonLinker.link(
            program.roots(), List.of("Main"), name -> program.module(name).skeleton());
    List<SourceMap.CallInfo> calls = program.module("Main").sourceMap().calls();

    assertThat(
            IntStream.range(0, calls.size())
                .filter(call -> skeletons.targets("Main", call).isEmpty())
                .mapToObj(call -> calls.get(call).calleeText()))
        .containsExactly("g");
    assertThat(Fixtures.targetsOf(Fixtures.analyze(source), "g"))
        .singleElement()
        .asString()
        .endsWith(".not");
  }

  private static void assertAgree(Path source, Options options) {
    Assembly program = assemble(source, options);
    ProgramFlows flows = program.link();
    for (ModuleSummary module : program.modules().values()) {
      assertThat(module.hasSkeleton()).isTrue();
      assertThat(Lists.filter(module.bindings(), flows::isReachable))
          .isEqualTo(Lists.filter(module.bindings(), flows.whole()::isReachable));
      List<SourceMap.CallInfo> calls = module.sourceMap().calls();
      for (int call = 0; call < calls.size(); call++) {
        if (module.role() == ModuleSummary.Role.USER
            || flows.isReachable(calls.get(call).owner())) {
          assertThat(flows.targets(module.name(), call))
              .as("%s", calls.get(call))
              .isEqualTo(flows.whole().targets(module.name(), call));
        }
      }
    }
  }

  private static Assembly assemble(Path source, Options options) {
    return Builder.fromPaths(List.of(source), options).programs().get(0);
  }
}
