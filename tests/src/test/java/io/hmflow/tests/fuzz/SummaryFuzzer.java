package io.hmflow.tests.fuzz;

import io.hmflow.analyzer.DeepStack;
import io.hmflow.api.Hmflow;
import io.hmflow.api.Options;
import io.hmflow.api.Problem;
import io.hmflow.api.Summary;
import io.hmflow.tests.Commands;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Loads a summary, links it, reports on it and imports it. Its length and checksum are put right
 * first, or nearly every input would stop at the header.
 */
public final class SummaryFuzzer {
  private static final int LENGTH_AT = 12;
  private static final int HEADER_SIZE = 20;
  private static final Options OPTIONS = Options.defaults();
  private static final Summary SHAPES =
      Hmflow.analyzeModule("Shapes.hs", Seeds.text("Shapes.hs"), List.of(), OPTIONS).get();

  private SummaryFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path file = Files.createTempFile("summary", ".hmf");
    try {
      use(Files.write(file, withRightHeader(input)));
    } finally {
      Files.delete(file);
    }
  }

  /** The problems of loading the file, or else of linking it. */
  static List<Problem> use(Path file) {
    return Hmflow.load(file).fold(problems -> problems, summary -> use(summary, file));
  }

  private static List<Problem> use(Summary loaded, Path file) {
    for (String format : List.of("text", "json")) {
      Commands.Result result = Commands.run("link", "--format", format, file);
      if (result.exitCode() > 2) {
        throw new IllegalStateException(result.err());
      }
    }
    return Hmflow.analyzeModule("Main.hs", Seeds.text("Main.hs"), List.of(loaded), OPTIONS)
        .fold(problems -> link(List.of(loaded)), main -> link(List.of(loaded, main)));
  }

  private static List<Problem> link(List<Summary> summaries) {
    return DeepStack.call(
        () -> Hmflow.link(summaries, OPTIONS).peek(Questions::askAll).swap().getOrElse(List.of()));
  }

  static byte[] withRightHeader(byte[] input) {
    byte[] bytes = input.clone();
    if (bytes.length >= HEADER_SIZE) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes, HEADER_SIZE, bytes.length - HEADER_SIZE);
      ByteBuffer.wrap(bytes)
          .position(LENGTH_AT)
          .putInt(bytes.length - HEADER_SIZE)
          .putInt((int) checksum.getValue());
    }
    return bytes;
  }

  static Path writeSeed(Path folder) {
    return SHAPES.save(folder.resolve("seed")).get();
  }

  /** Writes the first input to a folder. */
  public static void main(String[] folders) {
    writeSeed(Path.of(folders[0]));
  }
}
