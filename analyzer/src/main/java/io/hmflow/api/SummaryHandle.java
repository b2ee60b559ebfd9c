package io.hmflow.api;

import io.hmflow.analyzer.DeepStack;
import io.hmflow.analyzer.build.SummaryFolder;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.List;

/** Shows callers as much of a module's summary as they may rely on. */
record SummaryHandle(ModuleSummary contents) implements Summary {
  @Override
  public String name() {
    return contents.name();
  }

  @Override
  public List<String> imports() {
    return contents.imports();
  }

  @Override
  public String fingerprint() {
    return DeepStack.call(contents::fingerprint);
  }

  @Override
  public Either<List<Problem>, Path> save(Path file) {
    return Hmflow.attempt(
        () -> {
          SummaryFolder.write(contents, file);
          return file;
        });
  }

  @Override
  public String toString() {
    return "Summary[" + name() + "]";
  }
}
