package io.hmflow.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Measures two things in turns, so that a change in the machine's load touches both alike. */
final class Comparisons {
  /** A line of the first feature, on which most other modules depend. */
  private static final String EDITED_LINE = "meaning0 Plus0 = (+)";

  /**
   * A line of a function that five other modules call. Without {@code f}, its scheme is another.
   */
  private static final String SHARED_LINE = "Right (Integer0 result) -> f result";

  private final String launcher;
  private final int runs;
  private final List<String> flags;
  private final Path scratch;
  private int edits;

  Comparisons(String launcher, int runs, List<String> flags, Path scratch) {
    this.launcher = launcher;
    this.runs = runs;
    this.flags = flags;
    this.scratch = scratch;
  }

  /** The launcher's first run may build the jar, and must not be counted. */
  void prepareLauncher() throws IOException, InterruptedException {
    Cost.of(List.of(launcher, "--version"), scratch);
  }

  void againstGhc(Subject subject) throws Exception {
    Path main = subject.mainFile(newFolder());
    List<String> ghc = new ArrayList<>(List.of("ghc", "-fno-code", "-fforce-recomp", "-v0", "-w"));
    ghc.addAll(flags);
    ghc.addAll(List.of("-i" + main.getParent(), main.toString()));
    compare(subject, "ghc", () -> Cost.of(ghc, scratch), "hmflow", () -> analyze(main));
  }

  void scaling(Subject.Generated small) throws Exception {
    Path once = small.mainFile(newFolder());
    Path tenfold = small.family().generate(10 * small.lines()).writeTo(newFolder());
    compare(small, "n", () -> analyze(once), "10 n", () -> analyze(tenfold));
  }

  void warmCache(Subject.Generated subject) throws Exception {
    if (subject.family() != Family.MANY_MODULES) {
      throw new IllegalArgumentException("only " + Family.MANY_MODULES + " has modules to reuse");
    }
    Path main = subject.mainFile(newFolder());
    Path edited = main.resolveSibling("Part0.hs");
    String original = Files.readString(edited);
    if (!original.contains(EDITED_LINE) || !original.contains(SHARED_LINE)) {
      throw new IllegalStateException("a line to edit is gone from its template");
    }
    String cache = newFolder().toString();
    analyze(main, "--cache", cache);
    Callable<Cost> afterEdit =
        () -> {
          String line = "meaning0 Plus0 = \\a b -> a + b + " + ++edits;
          Files.writeString(edited, original.replace(EDITED_LINE, line));
          return analyze(main, "--cache", cache);
        };
    compare(subject, "no cache", () -> analyze(main), "edited", afterEdit);
    Callable<Cost> withEmptyCache = () -> analyze(main, "--cache", newFolder().toString());
    compare(subject, "empty", withEmptyCache, "edited", afterEdit);
    Callable<Cost> afterNewScheme =
        () -> {
          String callee = ++edits % 2 == 0 ? "f" : "abs";
          String line = "Right (Integer0 result) -> " + callee + " (result + " + edits + ")";
          Files.writeString(edited, original.replace(SHARED_LINE, line));
          return analyze(main, "--cache", cache);
        };
    compare(subject, "no cache", () -> analyze(main), "scheme", afterNewScheme);
  }

  private Cost analyze(Path main, String... more) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher, "analyze", "--format", "json"));
    command.addAll(flags);
    command.addAll(List.of(more));
    command.add(main.toString());
    return Cost.of(command, scratch);
  }

  private void compare(
      Subject subject, String baseName, Callable<Cost> base, String name, Callable<Cost> measured)
      throws Exception {
    List<Cost> baseCosts = new ArrayList<>();
    List<Cost> costs = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      baseCosts.add(base.call());
      costs.add(measured.call());
    }
    Cost baseCost = Cost.median(baseCosts);
    Cost cost = Cost.median(costs);
    System.out.printf("%s%n  %-9s%s%n", subject, "", Cost.HEADING);
    System.out.printf("  %-9s%s%n  %-9s%s%n", baseName, baseCost, name, cost);
    System.out.printf("  %-9s%s%n", "ratio", cost.ratiosTo(baseCost));
  }

  private Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch, "project");
  }
}
