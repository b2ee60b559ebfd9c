package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.baselines.interpreter.Strategy;
import io.hmflow.core.Flows;
import io.hmflow.tests.generate.GeneratedProgram;
import io.hmflow.tests.generate.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The soundness properties fail when a rule of the analysis is taken out. */
class MutationTest {
  private static final int PROGRAMS = 300;
  private static final String FLOW = "flow-types/src/main/java/io/hmflow/flow/";
  private static final String LINK = "analyzer/src/main/java/io/hmflow/analyzer/link/";

  /** A fault to put into the analysis. */
  enum Mutation {
    NO_REPORT_EDGES(
        LINK + "Linker.java",
        "reportEdges.addPair(binding.node(ports.inputs().get(position)), node);",
        ""),
    NO_REPORT_EDGES_IN_SKELETONS(LINK + "SkeletonLinker.java", "connectArguments(part, use);", ""),
    NO_MARK_FOR_WHAT_SKELETONS_LACK(
        FLOW + "Slicer.java", "skeleton.addLabel(keptAs[node], Skeleton.LEFT_OUT);", ""),
    NO_CONTRAVARIANCE(
        FLOW + "types/Subtyping.java", "inclusions.include(target, source, true);", ""),
    NO_LEAF_EXPANSION(
        FLOW + "Site.java",
        "graph.flow(source, target);",
        "graph.include(source.node(), target.node());"),
    NO_CAPTURED_VARIABLES(FLOW + "Graph.java", "unit.addEntry(from, to);", ""),
    NO_FLOW_THROUGH_SLOTS(
        FLOW + "types/Subtyping.java",
        "relate(source.slots().get(i), target.slots().get(i), ofSlot);",
        ""),
    NO_REVISITS(FLOW + "FixedPoint.java", "invalidate(use.origin().unit());", ""),
    NO_VALUES_FOR_INNER_QUANTIFIERS(
        FLOW + "Dictionaries.java", "graph.include(binderNode, node);", "");

    private final String file;
    private final String before;
    private final String after;

    Mutation(String file, String before, String after) {
      this.file = file;
      this.before = before;
      this.after = after;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(
      names = {
        "NO_REPORT_EDGES",
        "NO_CONTRAVARIANCE",
        "NO_LEAF_EXPANSION",
        "NO_CAPTURED_VARIABLES"
      })
  void calculusProgramsExpose(Mutation mutation) throws Exception {
    assertExposed(mutation, Programs.calculus());
  }

  @ParameterizedTest
  @EnumSource
  void haskellProgramsExpose(Mutation mutation) throws Exception {
    assertExposed(mutation, Programs.haskell());
  }

  @Test
  void aFailingProgramShrinksToOneThatCanBeRead() throws Exception {
    Function<CheckedProgram, Flows> mutant = compile(Mutation.NO_LEAF_EXPANSION);
    Predicate<Shrinkable<GeneratedProgram>> fails =
        program -> !isSound(mutant, CheckedProgram.of(program.value()));
    Shrinkable<GeneratedProgram> first =
        Programs.calculus().generator(PROGRAMS).stream(new Random(1))
            .limit(PROGRAMS)
            .filter(fails)
            .findFirst()
            .orElseThrow();

    List<Integer> sizes =
        Stream.iterate(
                first,
                Objects::nonNull,
                program -> program.shrink().filter(fails).findFirst().orElse(null))
            .map(program -> program.value().size())
            .toList();

    assertThat(sizes.get(sizes.size() - 1)).isLessThan(sizes.get(0) / 2);
  }

  private Function<CheckedProgram, Flows> compile(Mutation mutation) throws Exception {
    return Mutant.of(mutation.file, mutation.before, mutation.after, folder);
  }

  private void assertExposed(Mutation mutation, Arbitrary<GeneratedProgram> programs)
      throws Exception {
    Function<CheckedProgram, Flows> mutant = compile(mutation);

    Optional<CheckedProgram> witness =
        Programs.sample(programs, PROGRAMS)
            .map(CheckedProgram::of)
            .filter(program -> !isSound(mutant, program))
            .findFirst();

    assertThat(witness.isPresent()).as("some run has a flow that the mutant misses").isTrue();
    assertThat(isSound(new TypeBasedAnalysis(), witness.get()))
        .as("the real analysis has it")
        .isTrue();
  }

  private static boolean isSound(Function<CheckedProgram, Flows> analysis, CheckedProgram program) {
    return program.unpredicted(program.run(Strategy.NEED), analysis.apply(program)).isEmpty();
  }
}
