package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.baselines.cfa.BudgetExceededException;
import io.hmflow.baselines.cfa.Cfa;
import io.hmflow.baselines.interpreter.Outcome;
import io.hmflow.baselines.interpreter.Run;
import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.core.Flows;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.syntax.lambda.LambdaReader;
import io.hmflow.tests.generate.GeneratedProgram;
import io.hmflow.tests.generate.Programs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CalculusPropertiesTest {
  private static final long CFA_BUDGET = 4_000_000;

  @Provide
  Arbitrary<GeneratedProgram> programs() {
    return Programs.calculus();
  }

  @Property(seed = "1")
  void theAnalysisLiesBetweenEveryRunAndZeroCfa(@ForAll("programs") GeneratedProgram source) {
    CheckedProgram program = CheckedProgram.of(source);
    Flows ours = new TypeBasedAnalysis().apply(program);
    Flows zeroCfa = Cfa.zero(program.core(), CheckedProgram.ROOTS, Cfa.DEFAULT_BUDGET);

    assertThat(Sites.exceeding(program, ours, zeroCfa)).as("coarser than 0CFA").isEmpty();
    Coverage.require(50, "sharper than 0CFA", !Sites.exceeding(program, zeroCfa, ours).isEmpty());
    List<Sites.Site> calls = Sites.calls(program, Set.of(SourceMap.CallKind.INDIRECT));
    for (Strategy strategy : Strategy.values()) {
      Run run = program.run(strategy);
      assertThat(program.unpredicted(run, ours)).as("by %s", strategy).isEmpty();
      Coverage.require(60, "ends by " + strategy, run.outcome() instanceof Outcome.Finished);
      Coverage.require(
          30,
          "a call has two targets by " + strategy,
          Sites.having(2, calls, run.observations()) > 0);
    }
  }

  @Property(seed = "2")
  void kCfaPredictsEveryRun(@ForAll("programs") GeneratedProgram source) {
    CheckedProgram program = CheckedProgram.of(source);
    List<Run> runs = Stream.of(Strategy.values()).map(program::run).toList();
    for (int k = 0; k <= 2; k++) {
      Optional<Flows> predicted = withinBudget(k, program);
      Coverage.require(80, k + "CFA finishes", predicted.isPresent());
      for (Run run : runs) {
        assertThat(predicted.map(flows -> program.unpredicted(run, flows)).orElse(List.of()))
            .as("k = %d", k)
            .isEmpty();
      }
    }
  }

  @Property(seed = "3")
  void typesAreThoseOfAlgorithmW(@ForAll("programs") GeneratedProgram source) {
    CheckedProgram program = CheckedProgram.of(source);
    List<Type> expected =
        AlgorithmW.infer(CheckedProgram.treeOf(LambdaReader.read(source.files().get(0))));
    List<SourceMap.BindingInfo> bindings =
        program.module("Main").sourceMap().bindings().stream()
            .sorted(Comparator.comparing(SourceMap.BindingInfo::span))
            .toList();

    PlainTypes.assertKeptByFlowInference(program, TypeBasedAnalysis.infer(program));
    assertThat(bindings.stream().map(binding -> PlainTypes.canonical(binding.type())))
        .containsExactlyElementsOf(expected.stream().map(PlainTypes::canonical).toList());
    Coverage.require(
        70,
        "polymorphic let",
        bindings.stream().skip(1).anyMatch(each -> !each.type().variables().isEmpty()));
  }

  private static Optional<Flows> withinBudget(int k, CheckedProgram program) {
    try {
      return Optional.of(Cfa.withCallStrings(k, program.core(), CheckedProgram.ROOTS, CFA_BUDGET));
    } catch (BudgetExceededException spent) {
      return Optional.empty();
    }
  }
}
