package io.hmflow.analyzer.build;

import io.hmflow.api.Options;
import io.hmflow.syntax.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a module's file, or the unsaved text that stands for it. */
public final class SourceBytes {
  private SourceBytes() {}

  public static byte[] of(Path file, Options options) throws IOException {
    Optional<String> unsaved = options.textOf(file);
    return unsaved.isPresent()
        ? unsaved.get().getBytes(StandardCharsets.UTF_8)
        : SourceFile.bytesOf(file);
  }
}
