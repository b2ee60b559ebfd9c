package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.BadSummaryException;
import io.hmflow.analyzer.summary.Consistency;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SummaryFile;
import io.hmflow.api.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The output of {@code compile}: a summary for each module, named after it. A subfolder has the
 * summaries of the library modules that they use, so that a later release can still link them.
 */
public final class SummaryFolder implements SummaryStore {
  private static final String LIBRARY_FOLDER = "library";

  private final Path folder;

  public SummaryFolder(Path folder) {
    this.folder = folder;
  }

  /** A given file is always analysed; an import keeps the flags that it was compiled with. */
  @Override
  public Optional<ModuleSummary> find(Source source, Optional<String> importedAs) {
    try {
      return importedAs
          .flatMap(this::standIn)
          .filter(summary -> summary.provenance().sourceDigest().equals(source.digest()));
    } catch (Refusal unusable) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<ModuleSummary> standIn(String module) {
    return readIfPresent(folder, module);
  }

  @Override
  public void keep(Source source, ModuleSummary summary) {
    write(summary, fileOf(folder, summary.name()));
  }

  /** The summaries of the user's modules, in the order of their names. */
  public List<ModuleSummary> modules() {
    List<ModuleSummary> summaries = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path file : summaryFiles()) {
      try {
        summaries.add(read(file));
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    return summaries;
  }

  private List<Path> summaryFiles() {
    if (Files.isRegularFile(folder)) {
      return List.of(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> file.toString().endsWith(SummaryFile.EXTENSION))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new Refusal(Problems.ofFile("read", folder, failure));
    }
  }

  /** The copy of a library module's summary, unless it is just a copy of the bundled one. */
  Optional<ModuleSummary> olderLibraryModule(String module, BundledLibrary bundled) {
    return bundled.summary(module).filter(this::hasCopyOf).isPresent()
        ? Optional.empty()
        : readIfPresent(folder.resolve(LIBRARY_FOLDER), module);
  }

  public void keepLibraryModule(ModuleSummary summary) {
    if (!hasCopyOf(summary)) {
      write(summary, fileOf(folder.resolve(LIBRARY_FOLDER), summary.name()));
    }
  }

  private boolean hasCopyOf(ModuleSummary bundled) {
    try {
      Path copy = fileOf(folder.resolve(LIBRARY_FOLDER), bundled.name());
      return SummaryFile.read(copy).provenance().equals(bundled.provenance());
    } catch (IOException | BadSummaryException unusable) {
      return false;
    }
  }

  /** Reads one summary file, and refuses a bad one by its path. */
  public static ModuleSummary read(Path file) {
    try {
      return Consistency.checked(SummaryFile.read(file));
    } catch (IOException failure) {
      throw new Refusal(Problems.ofFile("read", file, failure));
    } catch (BadSummaryException bad) {
      throw new Refusal(
          Problems.unlocated(
              "bad-summary", file + ": " + bad.getMessage(), "compile its module again"));
    }
  }

  public static void write(ModuleSummary summary, Path file) {
    try {
      SummaryFile.write(summary, file);
    } catch (IOException failure) {
      throw new Refusal(Problems.ofFile("write", file, failure));
    }
  }

  private static Optional<ModuleSummary> readIfPresent(Path folder, String module) {
    Path file = fileOf(folder, module);
    return Files.exists(file)
        ? Optional.of(read(file)).filter(summary -> summary.name().equals(module))
        : Optional.empty();
  }

  private static Path fileOf(Path folder, String module) {
    return folder.resolve(module + SummaryFile.EXTENSION);
  }
}
