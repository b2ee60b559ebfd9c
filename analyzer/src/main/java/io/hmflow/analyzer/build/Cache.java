package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.AtomicFiles;
import io.hmflow.analyzer.summary.BadSummaryException;
import io.hmflow.analyzer.summary.Digest;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SummaryFormat;
import io.hmflow.syntax.FileBytes;
import io.hmflow.syntax.SourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Summaries in a folder. An entry is a source's key and then its summary, and is named by a
 * checksum of the key: comparing the bytes is exact, and quicker than a strong digest. File names
 * are stored as numbers, so a project keeps its cache when it moves. A damaged entry counts as
 * missing.
 */
final class Cache implements SummaryStore {
  private static final int MAXIMUM_BYTES = 2_000_000_000;
  private static final String EXTENSION = ".entry";
  private static final String NUMBERED = "\0";

  private final Path folder;
  private final String analyzerBuild;

  Cache(Path folder, String analyzerBuild) {
    this.folder = folder;
    this.analyzerBuild = analyzerBuild;
  }

  @Override
  public Optional<ModuleSummary> find(Source source, Optional<String> importedAs) {
    byte[] key = source.key(analyzerBuild);
    try {
      byte[] entry = FileBytes.read(entryOf(key), MAXIMUM_BYTES);
      if (entry.length < key.length || !Arrays.equals(entry, 0, key.length, key, 0, key.length)) {
        return Optional.empty();
      }
      return Optional.of(
          SummaryFormat.INTERNAL.decode(entry, key.length, stored -> restore(stored, source)));
    } catch (IOException | BadSummaryException unusable) {
      return Optional.empty();
    }
  }

  /** The first digest in a JVM loads the security providers. */
  @Override
  public void prepareToKeep() {
    new Digest().toHex();
  }

  @Override
  public void keep(Source source, ModuleSummary summary) {
    byte[] key = source.key(analyzerBuild);
    byte[] encoded = SummaryFormat.INTERNAL.encode(summary, file -> store(file, source));
    try {
      AtomicFiles.write(
          entryOf(key),
          ByteBuffer.allocate(key.length + encoded.length).put(key).put(encoded).array());
    } catch (IOException failure) {
      throw new Refusal(Problems.ofFile("write to the cache", folder, failure));
    }
  }

  private Path entryOf(byte[] key) {
    CRC32 checksum = new CRC32();
    checksum.update(key);
    return folder.resolve(Long.toHexString(checksum.getValue()) + "-" + key.length + EXTENSION);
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
