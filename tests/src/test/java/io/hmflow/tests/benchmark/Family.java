package io.hmflow.tests.benchmark;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The kinds of generated project. Each grows in one direction, and GHC accepts them all. */
public enum Family {
  MANY_MODULES(100_000, Applications::manyModules),
  HUGE_MODULE(20_000, Applications::hugeModule),
  LET_CHAIN(5_000, Extremes::letChain),
  WIDE_RECORD(2_000, Extremes::wideRecord),
  RECURSIVE_TYPES(5_000, Extremes::recursiveTypes),
  CALL_CHAIN(10_000, Extremes::callChain);

  private final int standardLines;
  private final IntFunction<Project> generator;

  Family(int standardLines, IntFunction<Project> generator) {
    this.standardLines = standardLines;
    this.generator = generator;
  }

  static Optional<Family> named(String name) {
    return Stream.of(values()).filter(family -> family.toString().equals(name)).findFirst();
  }

  int standardLines() {
    return standardLines;
  }

  /** A project of about this many lines, the same each time. */
  public Project generate(int lines) {
    return generator.apply(lines);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
