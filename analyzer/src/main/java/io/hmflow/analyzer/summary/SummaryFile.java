package io.hmflow.analyzer.summary;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A summary on disk. A source that was named by an absolute path is stored by its path from the
 * summary's folder, so that no summary holds an absolute path.
 */
public final class SummaryFile {
  public static final String EXTENSION = ".hmf";

  // No path starts with this, so a stored name is never mistaken for the other kind.
  private static final String FROM_FOLDER = "\0";

  private SummaryFile() {}

  /**
   * Reads a summary.
   *
   * @throws BadSummaryException if the file is damaged, or from a newer release
   */
  public static ModuleSummary read(Path file) throws IOException {
    Path folder = folderOf(file);
    return SummaryFormat.PORTABLE.decode(
        Files.readAllBytes(file), stored -> restore(stored, folder));
  }

  public static void write(ModuleSummary summary, Path file) throws IOException {
    Path folder = folderOf(file);
    AtomicFiles.write(file, SummaryFormat.PORTABLE.encode(summary, name -> store(name, folder)));
  }

  private static String store(String name, Path folder) {
    return new File(name).isAbsolute()
        ? FROM_FOLDER + folder.relativize(Path.of(name).normalize())
        : name;
  }

  private static String restore(String stored, Path folder) {
    try {
      return stored.startsWith(FROM_FOLDER)
          ? folder.resolve(stored.substring(FROM_FOLDER.length())).normalize().toString()
          : Path.of(stored).toString();
    } catch (InvalidPathException notAPath) {
      throw BadSummaryException.malformed("a file name is not a path");
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
  }
}
