package io.hmflow.cli;

import io.hmflow.analyzer.Monitor;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.api.Options;
import io.hmflow.api.Program;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** The flags that say how a whole-program build runs, and what it tells on standard error. */
final class BuildFlags {
  private static final long NANOSECONDS_PER_MILLISECOND = 1_000_000;

  private final long start = System.nanoTime();
  private final Monitor monitor = new Monitor();
  private final Parameter<Path> cache;
  private final Parameter<String> keepGoing;
  private final Parameter<String> timings;

  BuildFlags(Usage usage) {
    cache =
        usage.option(
            "--cache",
            "DIR",
            Converter.path(),
            "Keep summaries here, and reuse those that still hold.");
    keepGoing =
        usage.flag("--keep-going", "After errors, still report on the modules that did check.");
    timings = usage.flag("--timings", "Show the time of each phase on standard error.");
  }

  /**
   * Builds and links, and shows the errors that were passed over, with what they cost the report.
   */
  FlowReport analyse(
      List<Path> paths,
      Options given,
      boolean needsCore,
      Function<Build, FlowReport> linker,
      Terminal terminal) {
    Options cached = cache.value().map(given::withCache).orElse(given);
    Options options = keepGoing.isGiven() ? cached.withKeepGoing() : cached;
    FlowReport program =
        ProgressLine.during(
            monitor,
            terminal,
            () -> {
              Build build =
                  needsCore
                      ? Builder.withCore(paths, options, monitor)
                      : Builder.fromPaths(paths, options, List.of(), monitor);
              return monitor.time(Monitor.Phase.LINK, () -> linker.apply(build));
            });
    if (!program.skippedProblems().isEmpty()) {
      terminal.complain(program.skippedProblems());
      terminal.complain(
          """
          hmflow: warning: this report leaves out the modules with errors, and those that import them
            Whatever the other modules export counts as used, so dead code may go unreported.
            Functions that the missing modules pass in are shown as unknown.
          """);
    }
    return program;
  }

  /** Writes the report, and gives its exit code unless modules were left out. */
  int report(Program program, Terminal terminal, Supplier<Integer> writer) {
    int exitCode = monitor.time(Monitor.Phase.REPORT, writer);
    if (timings.isGiven()) {
      StringBuilder table = new StringBuilder();
      for (Monitor.Phase phase : Monitor.Phase.values()) {
        table.append(row(phase.name().toLowerCase(Locale.ROOT), monitor.nanosecondsOf(phase)));
      }
      terminal.complain(table + row("elapsed", System.nanoTime() - start));
    }
    return program.skippedProblems().isEmpty() ? exitCode : ExitCode.BAD_INPUT;
  }

  private static String row(String name, long nanoseconds) {
    return String.format(
        Locale.ROOT, "%-8s %,7d ms\n", name, nanoseconds / NANOSECONDS_PER_MILLISECOND);
  }
}
