package io.hmflow.cli;

import io.hmflow.api.Options;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that says where a program is entered. */
final class RootFlags {
  @Option(
      names = "--root",
      paramLabel = "NAME",
      description =
          "Start from this binding, or from this module's exports (default: Main.main, or else all"
              + " that the given modules export).")
  List<String> roots = new ArrayList<>();

  Options addTo(Options options) {
    Options rooted = options;
    for (String root : roots) {
      rooted = rooted.withRoot(root);
    }
    return rooted;
  }
}
