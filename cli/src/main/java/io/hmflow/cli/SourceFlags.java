package io.hmflow.cli;

import io.hmflow.api.Options;
import io.hmflow.cli.arguments.Converter;
import io.hmflow.cli.arguments.Parameter;
import io.hmflow.cli.arguments.Usage;
import java.nio.file.Path;

/** The flags that say how sources are read, spelled as GHC spells them. */
final class SourceFlags {
  private static final int MAX_THREADS = 256;

  private final Parameter<String> extensions;
  private final Parameter<Path> importDirectories;
  private final Parameter<Path> includeDirectories;
  private final Parameter<String> defines;
  private final Parameter<Long> threads;

  SourceFlags(Usage usage) {
    extensions =
        usage.option(
            "-X", "NAME", Converter.text(), "Switch on a language extension, as in -XCPP.");
    importDirectories =
        usage.option("-i", "DIR", Converter.path(), "Look for imports here too.").separatedBy(":");
    includeDirectories =
        usage.option("-I", "DIR", Converter.path(), "Look for #include files here too.");
    defines = usage.option("-D", "NAME=VALUE", Converter.text(), "Define a preprocessor macro.");
    threads =
        usage.option(
            "-j --threads",
            "N",
            Converter.count(),
            "Analyse up to N modules at once (default: one for each processor).");
  }

  /** Declares the sources that most commands take. */
  static Parameter<Path> paths(Usage usage) {
    return usage
        .remaining("PATH", Converter.path(), "A .hs, .lhs, .lam or .cabal file, or a folder.")
        .required();
  }

  Options toOptions() {
    Options options = Options.defaults();
    if (threads.isGiven()) {
      options = options.withThreads((int) Math.min(threads.value().orElseThrow(), MAX_THREADS));
    }
    for (String extension : extensions.all()) {
      options = options.withExtension(extension);
    }
    for (Path directory : importDirectories.all()) {
      options = options.withImportDirectory(directory);
    }
    for (Path directory : includeDirectories.all()) {
      options = options.withIncludeDirectory(directory);
    }
    for (String define : defines.all()) {
      options = options.withDefine(define);
    }
    return options;
  }
}
