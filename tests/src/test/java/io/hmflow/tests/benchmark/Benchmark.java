package io.hmflow.tests.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The whole-process modes of {@code tests/benchmark}, whose help describes the arguments. */
public final class Benchmark {
  private final List<String> words = new ArrayList<>();
  private final List<String> flags = new ArrayList<>();
  private String launcher = "./hmflow";
  private int runs = 3;

  private Benchmark(List<String> arguments) {
    for (String argument : arguments) {
      String value = argument.substring(argument.indexOf('=') + 1);
      if (argument.startsWith("--launcher=")) {
        launcher = value;
      } else if (argument.startsWith("--runs=")) {
        runs = Math.max(1, Integer.parseInt(value));
      } else {
        (argument.startsWith("-") ? flags : words).add(argument);
      }
    }
  }

  /** The arguments are an empty scratch folder, the mode, and what the user gave after it. */
  public static void main(String[] arguments) throws Exception {
    try {
      new Benchmark(List.of(arguments).subList(2, arguments.length))
          .run(arguments[1], Path.of(arguments[0]));
    } catch (IllegalArgumentException | IOException failure) {
      System.err.println("benchmark: " + failure.getMessage());
      System.exit(2);
    }
  }

  private void run(String mode, Path scratch) throws Exception {
    if (mode.equals("generate")) {
      if (words.size() != 2) {
        throw new IllegalArgumentException("generate takes a family and a folder");
      }
      System.out.println(generated(Subject.parse(words.get(0))).mainFile(Path.of(words.get(1))));
      return;
    }
    List<Subject> subjects = subjects(mode);
    Comparisons comparisons = new Comparisons(launcher, runs, flags, scratch);
    comparisons.prepareLauncher();
    for (Subject subject : subjects) {
      switch (mode) {
        case "ghc" -> comparisons.againstGhc(subject);
        case "scaling" -> comparisons.scaling(generated(subject));
        case "cache" -> comparisons.warmCache(generated(subject));
        default -> throw new IllegalArgumentException("there is no mode " + mode);
      }
    }
    System.out.printf(
        "medians of %d runs; load average %.1f on %d processors%n",
        runs,
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        Runtime.getRuntime().availableProcessors());
  }

  private List<Subject> subjects(String mode) {
    Stream<Family> usual =
        mode.equals("cache") ? Stream.of(Family.MANY_MODULES) : Stream.of(Family.values());
    return (words.isEmpty() ? usual.map(Family::toString) : words.stream())
        .map(Subject::parse)
        .toList();
  }

  private static Subject.Generated generated(Subject subject) {
    if (subject instanceof Subject.Generated generated) {
      return generated;
    }
    throw new IllegalArgumentException("this mode needs a family, not " + subject);
  }
}
