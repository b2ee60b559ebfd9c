package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.AtomicFiles;
import io.hmflow.analyzer.summary.BadSummaryException;
import io.hmflow.analyzer.summary.Digest;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SummaryFile;
import io.hmflow.analyzer.summary.SummaryFormat;
import io.hmflow.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Summaries in a folder, named by a digest of their source and flags. File names are stored as
 * numbers, so a project keeps its cache when it moves. A damaged entry counts as missing.
 */
final class Cache implements SummaryStore {
  private static final String NUMBERED = "\0";

  private final Path folder;
  private final String analyzerBuild;

  Cache(Path folder, String analyzerBuild) {
    this.folder = folder;
    this.analyzerBuild = analyzerBuild;
  }

  @Override
  public Optional<ModuleSummary> find(Source source, Optional<String> importedAs) {
    try {
      byte[] bytes = Files.readAllBytes(entryOf(source));
      ModuleSummary summary =
          SummaryFormat.INTERNAL.decode(bytes, stored -> restore(stored, source));
      return source.isOriginOf(summary, analyzerBuild) ? Optional.of(summary) : Optional.empty();
    } catch (IOException | BadSummaryException unusable) {
      return Optional.empty();
    }
  }

  @Override
  public void keep(Source source, ModuleSummary summary) {
    try {
      AtomicFiles.write(
          entryOf(source), SummaryFormat.INTERNAL.encode(summary, file -> store(file, source)));
    } catch (IOException failure) {
      throw new Refusal(Problems.ofFile("write to the cache", folder, failure));
    }
  }

  private Path entryOf(Source source) {
    Digest key = new Digest().add(source.digest()).add(source.settingsDigest(analyzerBuild));
    return folder.resolve(key.toHex() + SummaryFile.EXTENSION);
  }

  /** The source is file 0, and its includes follow. */
  private static String store(String file, Source source) {
    int include = source.includes().stream().map(SourceFile::name).toList().indexOf(file);
    return include >= 0 || file.equals(source.file()) ? NUMBERED + (include + 1) : file;
  }

  private static String restore(String stored, Source source) {
    if (!stored.startsWith(NUMBERED)) {
      return stored;
    }
    int number = Integer.parseInt(stored.substring(NUMBERED.length()));
    return number == 0 ? source.file() : source.includes().get(number - 1).name();
  }
}
