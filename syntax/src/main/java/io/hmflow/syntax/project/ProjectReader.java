package io.hmflow.syntax.project;

import io.hmflow.syntax.Parsed;
import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.SyntaxException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds and reads package descriptions. */
public final class ProjectReader {
  private static final String HPACK_FILE = "package.yaml";

  private ProjectReader() {}

  /**
   * The descriptions directly in a folder, in order of name: its {@code .cabal} files, or failing
   * those its {@code package.yaml}. A well-formed package has exactly one.
   */
  public static List<Path> find(Path directory) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        if (entry.toString().endsWith(".cabal") && Files.isRegularFile(entry)) {
          found.add(entry);
        }
      }
    }
    if (found.isEmpty() && Files.isRegularFile(directory.resolve(HPACK_FILE))) {
      found.add(directory.resolve(HPACK_FILE));
    }
    Collections.sort(found);
    return List.copyOf(found);
  }

  /** Reads a description, whose name is its path and says which format it is in. */
  public static Parsed<Project> read(SourceFile file) {
    try {
      return Parsed.success(
          file.name().endsWith(".yaml") ? HpackReader.read(file) : CabalReader.read(file));
    } catch (SyntaxException error) {
      return Parsed.failure(error.diagnostic());
    }
  }
}
