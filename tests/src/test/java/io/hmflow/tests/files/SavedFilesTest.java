package io.hmflow.tests.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.hmflow.tests.Commands;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is saved, its report is that of the clean file, places included. */
class SavedFilesTest {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String COMMENT = "-- café";

  /** The margin leaves room for bird tracks, and the comments for other markup. */
  private static final String CLEAN =
      """
      -- café

        twice f = f . f
        main = do
         print (twice (+ 1) 0)
         print (twice not True)
      --
      """;

  @TempDir Path folder;

  static List<Arguments> variants() {
    String marked = BYTE_ORDER_MARK + CLEAN;
    String code = CLEAN.replace("--\n", "");
    String bird = code.replace(COMMENT, "Prose.").replace("\n ", "\n>");
    String latex = code.replace(COMMENT, "\\begin{code}") + "\\end{code}\n";
    return List.of(
        arguments("byte-order mark", "Main.hs", marked, UTF_8),
        arguments("CRLF", "Main.hs", CLEAN.replace("\n", "\r\n"), UTF_8),
        arguments("UTF-16LE with CRLF", "Main.hs", marked.replace("\n", "\r\n"), UTF_16LE),
        arguments("UTF-16BE", "Main.hs", marked, UTF_16BE),
        arguments("Latin-1 in a comment", "Main.hs", CLEAN, ISO_8859_1),
        arguments(
            "tabs",
            "Main.hs",
            CLEAN.replace("   print", "\t  print").replace(" = ", "\t=\t"),
            UTF_8),
        arguments("no final newline", "Main.hs", code.stripTrailing(), UTF_8),
        arguments("#!", "Main.hs", CLEAN.replace(COMMENT, "#!/usr/bin/env runghc"), UTF_8),
        arguments("bird tracks", "Main.lhs", bird, UTF_8),
        arguments("LaTeX", "Main.lhs", latex, UTF_8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("variants")
  void givesTheCleanReport(String way, String name, String text, Charset charset)
      throws IOException {
    assertThat(report(name, text, charset)).as(way).isEqualTo(cleanReport());
  }

  @ParameterizedTest
  @ValueSource(strings = {"my programs/first try.hs", "données/Übung λ.hs"})
  void readsAnyPath(String name) throws IOException {
    Charset fileNames = Charset.forName(System.getProperty("sun.jnu.encoding"));
    assumeTrue(fileNames.newEncoder().canEncode(name), "this locale cannot name the file");
    assertThat(report(name, CLEAN, UTF_8)).isEqualTo(cleanReport());
  }

  @Test
  void namesTheEncodingWhereItMatters() throws IOException {
    Path file =
        Files.writeString(folder.resolve("Main.hs"), "main = putStrLn \"café\"", ISO_8859_1);
    assertThat(Commands.refusal("analyze", file)).contains("Main.hs:1:", "UTF-8");
  }

  private String cleanReport() throws IOException {
    String report = report("clean/Main.hs", CLEAN, UTF_8);
    assertThat(report).contains("Main.twice");
    return report;
  }

  /** The report, with the file's name taken out. */
  private String report(String name, String text, Charset charset) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, charset);
    return Commands.output("analyze", "--format", "json", "--expressions", file)
        .replace(file.toString().replace("\\", "\\\\"), "FILE");
  }
}
