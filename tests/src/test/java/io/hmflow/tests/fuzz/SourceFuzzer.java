package io.hmflow.tests.fuzz;

import io.hmflow.analyzer.DeepStack;
import io.hmflow.analyzer.Refusal;
import io.hmflow.analyzer.build.Builder;
import io.hmflow.analyzer.build.BundledLibrary;
import io.hmflow.analyzer.build.Linkage;
import io.hmflow.analyzer.query.FlowReport;
import io.hmflow.analyzer.summary.Consistency;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.analyzer.summary.SummaryFormat;
import io.hmflow.api.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Takes source text through the whole analysis. The first byte of an input picks the language. */
public final class SourceFuzzer {
  private static final List<String> EXTENSIONS = List.of(".hs", ".lam", ".lhs");
  private static final int LONGEST_SEED = 2_500;
  // Decoding it anew would be most of the work for each input.
  private static final BundledLibrary LIBRARY = new BundledLibrary();

  private SourceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    analyse(input);
  }

  /** Whether the input is a program. */
  static boolean analyse(byte[] input) {
    // An include would read a file that is no part of the input.
    if (input.length == 0 || new String(input, StandardCharsets.ISO_8859_1).contains("include")) {
      return false;
    }
    String file = "Main" + EXTENSIONS.get(Math.floorMod(input[0], EXTENSIONS.size()));
    return DeepStack.call(() -> analyse(file, Arrays.copyOfRange(input, 1, input.length)));
  }

  private static boolean analyse(String file, byte[] text) {
    try {
      ModuleSummary module = Builder.oneModule(file, text, List.of(), Options.defaults(), LIBRARY);
      // Whatever hmflow writes, it must be willing to read.
      byte[] stored = SummaryFormat.PORTABLE.encode(module, UnaryOperator.identity());
      Consistency.checked(SummaryFormat.PORTABLE.decode(stored, UnaryOperator.identity()));
      Questions.askAll(
          FlowReport.of(Linkage.fromSummaries(List.of(module), Options.defaults(), LIBRARY)));
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  static byte[] inputOf(String extension, byte[] text) {
    byte[] input = new byte[1 + text.length];
    input[0] = (byte) EXTENSIONS.indexOf(extension);
    System.arraycopy(text, 0, input, 1, text.length);
    return input;
  }

  /** Writes to the first folder an input for each small test program under the second. */
  public static void main(String[] folders) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(folders[1]))) {
      files = all.filter(file -> file.toString().contains("src/test/resources")).sorted().toList();
    }
    int seeds = 0;
    for (Path file : files) {
      for (String extension : EXTENSIONS) {
        if (file.toString().endsWith(extension) && Files.size(file) <= LONGEST_SEED) {
          byte[] input = inputOf(extension, Files.readAllBytes(file));
          Files.write(Path.of(folders[0], "seed-" + seeds++), input);
        }
      }
    }
    Files.write(Path.of(folders[0], "seed-calculus"), inputOf(".lam", Seeds.bytes("Main.lam")));
    Files.write(Path.of(folders[0], "seed-literate"), inputOf(".lhs", Seeds.bytes("Main.lhs")));
  }
}
