package io.hmflow.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.tests.Commands;
import io.hmflow.tests.Fixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzeCommandTest {
  private static final Path APPLY = Fixtures.EXAMPLES.resolve("Apply.hs");

  @TempDir Path folder;

  @Test
  void theTextReportShowsOnlyWhatTheSourceHides() {
    assertThat(Commands.output("analyze", APPLY))
        .isEqualTo(
            """
            1 module, 3 bindings (0 dead), 5 reachable calls (5 with one target)

            Calls whose targets cannot be read off the source
              ../examples/Apply.hs:3:7  x, in Main.f
                  -> Main.g.lambda  ../examples/Apply.hs:4:10
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"types", "0cfa", "kcfa:0", "kcfa:2"})
  void everyAnalysisGivesTheSameKindOfReport(String analysis) {
    assertThat(Commands.output("analyze", "--analysis", analysis, "--format", "json", APPLY))
        .isEqualTo(Commands.output("analyze", "--format", "json", APPLY));
  }

  @Test
  void spansAreInCodePointsAndLeaveOutParentheses() {
    Path file = Fixtures.write(folder, "Main.hs", "f g =\t('𝔸', (g 'x'))", "main = print (f id)");
    assertThat(Commands.output("analyze", "--format", "json", file).replace(file.toString(), "F"))
        .contains(
            "{\"span\":{\"file\":\"F\",\"line\":1,\"col\":14,\"endLine\":1,\"endCol\":19},"
                + "\"callee\":{\"file\":\"F\",\"line\":1,\"col\":14,\"endLine\":1,\"endCol\":15},\"in\":\"Main.f\"")
        .doesNotContain("\"expressions\"");
  }

  @Test
  void theGraphCanFoldLocalsAndLeaveOutTheLibrary() {
    assertThat(edges()).contains("Main.f Main.g.lambda", "Main.main Prelude.IO.print");
    assertThat(edges("--no-library"))
        .containsExactly("Main.f Main.g.lambda", "Main.g Main.f", "Main.main Main.g");
    assertThat(edges("--no-library", "--fold-locals"))
        .containsExactly("Main.f Main.g", "Main.g Main.f", "Main.main Main.g");
  }

  @Test
  void anActionThatIsOnlyNamedHasADashedEdge() {
    Path file = Fixtures.write(folder, "Main.hs", "helper = print 1", "main = helper");
    assertThat(Commands.output("analyze", "--format", "dot", file))
        .contains("\"Main.main\" -> \"Main.helper\" [style=dashed];");
  }

  @Test
  void anErrorHasItsPlaceItsLineAndACaret() {
    Path file = Fixtures.write(folder, "Main.hs", "main =\tprint (lenght [])");
    assertThat(Commands.refusal("analyze", file).lines().toList())
        .satisfiesExactly(
            first -> assertThat(first).startsWith(file + ":1:15: error: ").contains("lenght"),
            line -> assertThat(line).isEqualTo("  1 | main =\tprint (lenght [])"),
            caret -> assertThat(caret).isEqualTo("    |       \t       ^^^^^^"),
            hint -> assertThat(hint).contains("length"));
  }

  @Test
  void badInputLeavesAnEarlierReportAndTheSourcesAlone() {
    Path report = Fixtures.write(folder, "report.txt", "earlier");
    Path broken = Fixtures.write(folder, "Broken.hs", "main = (");
    Commands.refusal("analyze", "-o", report, broken);
    assertThat(Commands.refusal("analyze", "-o", broken, APPLY)).contains("will not overwrite");
    assertThat(report).hasContent("earlier");
    assertThat(broken).hasContent("main = (");
    assertThat(Commands.output("analyze", "-o", report, APPLY)).isEmpty();
    assertThat(report).hasContent(Commands.output("analyze", APPLY));
  }

  @Test
  void misuseIsNamed() {
    assertThat(Commands.refusal()).contains("Commands:");
    assertThat(Commands.refusal("analyse", APPLY)).contains("analyse");
    assertThat(Commands.refusal("analyze")).contains("PATH");
    assertThat(Commands.refusal("analyze", "--format", "xml", APPLY)).contains("xml");
    assertThat(Commands.refusal("analyze", "--analysis", "kcfa:x", APPLY)).contains("kcfa:K");
    assertThat(Commands.refusal("analyze", "-XMagic", APPLY)).contains("-XMagic");
    assertThat(Commands.refusal("analyze", folder.resolve("None.hs")))
        .contains("None.hs: no such file");
    assertThat(Commands.refusal("analyze", folder)).contains("there is no .hs");
    assertThat(Commands.refusal("analyze", "--analysis", "kcfa:1", "--budget", "10", APPLY))
        .contains("--budget");
  }

  @Test
  void preprocessorFlagsAreSpelledAsInGhc() {
    Fixtures.write(folder, "include/value.h", "#define VALUE 'v'");
    Path file =
        Fixtures.write(
            folder,
            "Main.hs",
            "#include \"value.h\"",
            "#if LEVEL > 1 && __GLASGOW_HASKELL__ == 900",
            "x = VALUE",
            "#endif");
    assertThat(
            Commands.output("types", "-XCPP", "-DLEVEL=2", "-I" + folder.resolve("include"), file))
        .contains("Main.x :: Char");
  }

  private static List<String> edges(String... flags) {
    List<Object> arguments = new ArrayList<>(List.of("analyze", "--format", "tsv", APPLY));
    arguments.addAll(List.of(flags));
    return Commands.output(arguments.toArray())
        .lines()
        .skip(1)
        .map(row -> row.split("\t"))
        .map(cells -> cells[0] + " " + cells[1])
        .toList();
  }
}
