package io.hmflow.tests.generate;

import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/** Closed, well-typed programs that shrink. */
public final class Programs {
  /** The start of every generated Haskell module, after its {@code module} line. */
  public static final String LIBRARY_IMPORTS = Library.IMPORTS;

  private Programs() {}

  /** Programs of the core calculus. */
  public static Arbitrary<GeneratedProgram> calculus() {
    return from(CalculusGenerator::program);
  }

  /** Haskell programs of one to three modules. */
  public static Arbitrary<GeneratedProgram> haskell() {
    return from(choices -> HaskellGenerator.program(choices, 1 + choices.below(3)));
  }

  /** Haskell programs of this many modules, each importing all those before it. */
  public static Arbitrary<GeneratedProgram> haskell(int modules) {
    return from(choices -> HaskellGenerator.program(choices, modules));
  }

  /** The same programs at every call, for a test that is not a property. */
  public static Stream<GeneratedProgram> sample(Arbitrary<GeneratedProgram> programs, int count) {
    return programs.generator(count).stream(new Random(count)).limit(count).map(Shrinkable::value);
  }

  private static Arbitrary<GeneratedProgram> from(Function<Choices, GeneratedProgram> generator) {
    return Arbitraries.fromGenerator(
        random -> new ShrinkableProgram(generator, random.nextLong(), Set.of(), 0));
  }
}
