package io.hmflow.cli;

import io.hmflow.api.Options;
import io.hmflow.api.Program;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that let a build reuse earlier work, and pass over modules with errors. */
final class BuildFlags {
  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep summaries here, and reuse those that still hold.")
  @Nullable Path cache;

  @Option(
      names = "--keep-going",
      description = "After errors, still report on the modules that did check.")
  boolean keepsGoing;

  Options addTo(Options options) {
    Options cached = cache == null ? options : options.withCache(cache);
    return keepsGoing ? cached.withKeepGoing() : cached;
  }

  /** Shows the errors that were passed over, if any, and what they cost the report. */
  static void tellOfSkipped(Program program, Terminal terminal) {
    if (!program.skippedProblems().isEmpty()) {
      terminal.complain(program.skippedProblems());
      terminal.complain(
          """
          hmflow: warning: this report leaves out the modules with errors, and those that import them
            Whatever the other modules export counts as used, so dead code may go unreported.
            Functions that the missing modules pass in are shown as unknown.
          """);
    }
  }
}
