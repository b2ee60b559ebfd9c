package io.hmflow.cli.lsp;

import io.hmflow.api.Hmflow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Read-only copies of bundled modules, so that an editor can open them. Their temporary folder goes
 * with the JVM, even if the editor ends that by a signal.
 */
final class LibraryFiles {
  private final Map<String, Optional<Path>> copies = new HashMap<>();
  private @Nullable Path folder;

  /** Where to find the file that a location names; nowhere if hmflow generated it. */
  Optional<Path> pathOf(String file) {
    return file.startsWith("<")
        ? copies.computeIfAbsent(file, this::copy)
        : Optional.of(Path.of(file).toAbsolutePath().normalize());
  }

  boolean holds(Path file) {
    return folder != null && file.startsWith(folder);
  }

  private Optional<Path> copy(String file) {
    Optional<String> source = Hmflow.librarySource(file);
    if (source.isEmpty()) {
      return Optional.empty();
    }
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("hmflow-library").toRealPath();
        folder.toFile().deleteOnExit();
      }
      Path copy = folder;
      for (Path part : Path.of(file.substring(file.indexOf('/') + 1))) {
        copy = copy.resolve(part);
        copy.toFile().deleteOnExit();
      }
      Files.createDirectories(copy.resolveSibling(""));
      Files.writeString(copy, source.get()).toFile().setReadOnly();
      return Optional.of(copy);
    } catch (IOException noRoom) {
      return Optional.empty();
    }
  }
}
