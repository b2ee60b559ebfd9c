package io.hmflow.cli;

import io.hmflow.api.Options;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;

/** The flag that says where a program is entered. */
final class RootFlags {
  private final Parameter<String> roots;

  RootFlags(Usage usage) {
    roots =
        usage.option(
            "--root",
            "NAME",
            Converter.text(),
            "Start from this binding, or from this module's exports (default: Main.main, or else all"
                + " that the given modules export).");
  }

  Options addTo(Options options) {
    Options rooted = options;
    for (String root : roots.all()) {
      rooted = rooted.withRoot(root);
    }
    return rooted;
  }
}
