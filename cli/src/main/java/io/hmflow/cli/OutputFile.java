package io.hmflow.cli;

import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.summary.AtomicFiles;
import io.hmflow.cli.report.Document;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a report to a file, whole or not at all. */
final class OutputFile {
  private static final List<String> INPUT_EXTENSIONS =
      List.of(".hs", ".lhs", ".lam", ".hs-stub", ".cabal", ".hmf");

  private OutputFile() {}

  static void write(Path file, Document document) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists && Files.isRegularFile(file) ? file.toRealPath() : file;
      if (exists && INPUT_EXTENSIONS.stream().anyMatch(target.toString()::endsWith)) {
        throw new Refusal(
            Problems.unlocated("usage", "will not overwrite " + file + " with a report"));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.writeTo(bytes);
      if (exists && !Files.isRegularFile(file)) {
        // A device or a pipe must be written to, not replaced.
        Files.write(file, bytes.toByteArray());
      } else {
        AtomicFiles.write(target, bytes.toByteArray());
      }
    } catch (IOException failure) {
      throw new Refusal(Problems.ofFile("write", file, failure));
    }
  }
}
