package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.api.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that say how sources are read, spelled as GHC spells them. */
final class SourceFlags {
  @Option(
      names = "-X",
      paramLabel = "Name",
      description = "Switch on a language extension, as in -XCPP.")
  List<String> extensions = new ArrayList<>();

  @Option(names = "-i", paramLabel = "DIR", split = ":", description = "Look for imports here too.")
  List<Path> importDirectories = new ArrayList<>();

  @Option(names = "-I", paramLabel = "DIR", description = "Look for #include files here too.")
  List<Path> includeDirectories = new ArrayList<>();

  @Option(names = "-D", paramLabel = "NAME=VALUE", description = "Define a preprocessor macro.")
  List<String> defines = new ArrayList<>();

  @Option(
      names = {"-j", "--threads"},
      paramLabel = "N",
      description = "Analyse up to N modules at once (default: one for each processor).")
  int threads = Options.defaults().threads();

  Options toOptions() {
    if (threads < 1) {
      throw new Refusal(Problems.unlocated("usage", "--threads must be at least 1"));
    }
    Options options = Options.defaults().withThreads(threads);
    for (String extension : extensions) {
      options = options.withExtension(extension);
    }
    for (Path directory : importDirectories) {
      options = options.withImportDirectory(directory);
    }
    for (Path directory : includeDirectories) {
      options = options.withIncludeDirectory(directory);
    }
    for (String define : defines) {
      options = options.withDefine(define);
    }
    return options;
  }
}
