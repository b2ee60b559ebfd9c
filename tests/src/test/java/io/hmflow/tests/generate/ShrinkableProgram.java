package io.hmflow.tests.generate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A program, and the smaller ones with one more branch pruned. See Note [Shrinking]. */
final class ShrinkableProgram implements Shrinkable<GeneratedProgram> {
  private final Function<Choices, GeneratedProgram> generator;
  private final long seed;
  private final Set<Long> pruned;
  private final int resumeAt;
  private final GeneratedProgram program;
  private final Choices choices;

  /** Shrinking goes on from branch {@code resumeAt}, since those before it have just been tried. */
  ShrinkableProgram(
      Function<Choices, GeneratedProgram> generator, long seed, Set<Long> pruned, int resumeAt) {
    this.generator = generator;
    this.seed = seed;
    this.pruned = pruned;
    this.resumeAt = resumeAt;
    this.choices = new Choices(seed, pruned);
    this.program = generator.apply(choices);
  }

  @Override
  public GeneratedProgram value() {
    return program;
  }

  @Override
  public Stream<Shrinkable<GeneratedProgram>> shrink() {
    List<Long> branches = choices.grown();
    return IntStream.range(0, branches.size())
        .map(step -> (resumeAt + step) % branches.size())
        .mapToObj(index -> pruning(branches.get(index), index))
        .filter(smaller -> smaller.value().size() < program.size());
  }

  private Shrinkable<GeneratedProgram> pruning(long branch, int index) {
    Set<Long> more = new HashSet<>(pruned);
    more.add(branch);
    return new ShrinkableProgram(generator, seed, more, index);
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(program.size());
  }
}
