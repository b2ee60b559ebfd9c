package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.analyzer.link.ProgramFlows;
import io.hmflow.baselines.interpreter.Observations;
import io.hmflow.baselines.interpreter.Outcome;
import io.hmflow.baselines.interpreter.Run;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.ModuleFlows;
import io.hmflow.tests.generate.Feature;
import io.hmflow.tests.generate.GeneratedProgram;
import io.hmflow.tests.generate.Programs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HaskellPropertiesTest {
  @Provide
  Arbitrary<GeneratedProgram> programs() {
    return Programs.haskell();
  }

  /**
   * One property makes all the claims, since generating and checking a program is most of its cost.
   */
  @Property(seed = "4")
  void theAnalysisKeepsPlainTypesAndPredictsTheRun(@ForAll("programs") GeneratedProgram source) {
    CheckedProgram program = CheckedProgram.of(source);
    Map<String, ModuleFlows> flows = TypeBasedAnalysis.infer(program);
    PlainTypes.assertKeptByFlowInference(program, flows);
    ProgramFlows ours = TypeBasedAnalysis.link(program, flows);
    assertThat(Sites.exceeding(program, ours, ours.whole())).as("only in skeletons").isEmpty();
    assertThat(Sites.exceeding(program, ours.whole(), ours)).as("only in pieces").isEmpty();
    Run run = program.run(Strategy.NEED);

    assertThat(program.unpredicted(run, ours)).isEmpty();
    requireLivelyRun(program, run);
    Coverage.require(
        50,
        "some code is predicted to be dead",
        program.own().stream()
            .flatMap(module -> module.bindings().stream())
            .anyMatch(binding -> !ours.isReachable(binding.name())));
    for (Feature feature : Feature.values()) {
      Coverage.require(3, feature.toString(), source.features().contains(feature));
    }
  }

  private static void requireLivelyRun(CheckedProgram program, Run run) {
    Observations observed = run.observations();
    List<Sites.Site> indirect = Sites.calls(program, Set.of(SourceMap.CallKind.INDIRECT));
    List<Sites.Site> methods = Sites.calls(program, Set.of(SourceMap.CallKind.METHOD));
    Coverage.require(85, "the run ends", run.outcome() instanceof Outcome.Finished);
    Coverage.require(
        70, "200 points are evaluated", Sites.having(1, Sites.points(program), observed) >= 200);
    Coverage.require(60, "5 indirect calls run", Sites.having(1, indirect, observed) >= 5);
    Coverage.require(
        10, "an indirect call has two targets", Sites.having(2, indirect, observed) > 0);
    Coverage.require(3, "a method call has two targets", Sites.having(2, methods, observed) > 0);
    Coverage.require(10, "a match fails", !observed.matchFailures().isEmpty());
  }
}
