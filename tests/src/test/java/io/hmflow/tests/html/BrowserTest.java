package io.hmflow.tests.html;

import static io.hmflow.tests.Commands.output;
import static io.hmflow.tests.html.Page.DOWN;
import static io.hmflow.tests.html.Page.END;
import static io.hmflow.tests.html.Page.ENTER;
import static io.hmflow.tests.html.Page.ESCAPE;
import static io.hmflow.tests.html.Page.RIGHT;
import static io.hmflow.tests.html.Page.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The report as its reader meets it. */
@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserTest {
  private static final String TITLE = "#details h2";
  private static final String SELECTED_LINE = ".line[aria-current]";
  private static final String TARGETS = "[data-title=Targets] .label";
  private static final String CALLERS = "[data-title=Callers] .label";

  private Page page;
  private Path folder;

  @BeforeAll
  void startBrowser() throws IOException {
    page = new Page(new WebDriver());
  }

  @AfterAll
  void stopBrowser() {
    if (page != null) {
      page.driver().close();
    }
  }

  @BeforeEach
  void useAWideLightWindow(@TempDir Path empty) {
    folder = empty;
    page.emulate(1280, "light");
  }

  @AfterEach
  void theConsoleIsSilent() {
    assertThat(page.complaints()).isEmpty();
  }

  @Test
  void aCallLeadsToItsTargetsAndAFunctionToItsCallers() throws IOException {
    show("analyze", Samples.shapes(folder));
    page.click("#modules .label", "Shapes");
    page.click(".line .indirect", "change");
    page.expect(TARGETS, "next", "twice");
    page.click(TARGETS, "next");
    page.expect(SELECTED_LINE, "next number = number + 1");
    page.expect(CALLERS, "apply");
    page.back();
    page.expect(SELECTED_LINE, "apply change = change 3");
    page.click(".line .definition", "apply");
    page.expect(CALLERS, "main", "main");
    page.press("[");
    page.expect(TITLE, "change 3");
    page.press("]");
    page.expect(TITLE, "apply");
  }

  @Test
  void hoveringShowsATypeAndValues() throws IOException {
    show("analyze", Samples.shapes(folder));
    page.click("#modules .label", "Shapes");
    page.hover(".line .indirect", "change");
    page.expect("#tooltip code", ":: Int -> Int", "next, twice");
    page.hover("h1", "hmflow");
    page.expect("#tooltip");
  }

  @Test
  void deadCodeIsDimmedWithItsSignature() throws IOException {
    show("analyze", Samples.shapes(folder));
    page.expect(".line .dead", "forgotten", "::", "Int", "forgotten", "=", "4");
    assertThat(page.style(".line .dead", "color")).isNotEqualTo(page.style(".definition", "color"));
  }

  @Test
  void aFindingLeadsAlongItsPath() throws IOException {
    show("analyze", Samples.shapes(folder));
    page.click("#findings .label", "Shapes:9");
    page.expect(SELECTED_LINE, "area (Square side) = side * side");
    page.press("d" + ENTER);
    page.expect(".line [aria-current]", "Circle");
    page.expect("ol li:first-child a:focus .remark", "Main:4");
  }

  @Test
  void theGraphShowsNeighboursAndMovesToThem() throws IOException {
    show("analyze", Samples.shapes(folder));
    page.click(".line .definition", "next");
    page.expect("#graph .node:not(.library) text", "main", "apply", "next");
    page.click("#graph text", "apply");
    page.expect("#graph .node:not(.library) text", "main", "apply", "next", "twice");
    page.press("g" + RIGHT + RIGHT + ENTER);
    page.expect("#graph .centre text", "twice");
  }

  @Test
  void searchFindsNamesAndThenText() throws IOException {
    show("analyze", Samples.shapes(folder));
    page.press("/twi");
    page.expect("#results [aria-selected=true] .label", "twice");
    page.press(ENTER);
    page.expect(SELECTED_LINE, "twice number = number + number");
    page.press("/Circle" + DOWN + ENTER);
    page.expect(SELECTED_LINE, "data Shape = Square Int | Circle Int");
    page.press("/no such text");
    page.expect("#results li", "Nothing matches.");
    page.press(ESCAPE);
    page.expect("#results");
  }

  @Test
  void theKeyboardAloneIsEnough() throws IOException {
    show("analyze", Samples.shapes(folder));
    page.press("m" + DOWN + ENTER);
    page.expect(TITLE, "Shapes");
    page.press("sn");
    page.expect(TITLE, "change 3");
    page.press("s" + RIGHT);
    page.expect(":focus", "3");
    page.expect("#tooltip > code", ":: Int");
    page.press(ENTER);
    page.expect("#details .kind span", "Expression", "Shapes:6");
    page.press(DOWN);
    page.expect("[data-line='8'] :focus", "Int");
    page.press(TAB);
    page.expect(":focus", "Call graph");
    page.press("?");
    page.expect("#help h2", "Keys");
    page.press(ESCAPE);
    page.expect("#help h2");
  }

  @Test
  void theThemeFollowsTheSystemUntilItIsChosen() throws IOException {
    show("analyze", Samples.shapes(folder));
    String light = page.style("body", "backgroundColor");
    page.emulate(1280, "dark");
    page.expect("#theme[aria-pressed=true]", "Dark");
    assertThat(page.style("body", "backgroundColor")).isNotEqualTo(light);
    page.click("#theme", "Dark");
    assertThat(page.style("body", "backgroundColor")).isEqualTo(light);
  }

  @Test
  void inANarrowWindowTheSidebarIsADrawer() throws IOException {
    page.emulate(400, "light");
    show("analyze", Samples.shapes(folder));
    page.expect("#sidebar");
    page.click("#menu", "Browse");
    page.click("#modules .label", "Shapes");
    page.expect(TITLE, "Shapes");
    page.expect("#sidebar");
  }

  @Test
  void markupInTheInputStaysText() throws IOException {
    show("analyze", Samples.awkward(folder));
    page.expect("[data-line='1']", Samples.AWKWARD_LINE_SHOWN);
    page.expect("#path", folder + "/" + Samples.AWKWARD_FILE_SHOWN.replace('␉', '\t'));
    page.click(".definition", "<!--\\");
    page.expect("#graph .centre text", "<!--\\");
    page.press("/made");
    page.expect("#results .label", Samples.AWKWARD_LINE_SHOWN);
    page.expect("#made");
  }

  @Test
  void literateFilesKeepTheirProseAndColumnsAreCodePoints() throws IOException {
    String text =
        """
        Prose with {- and a " in it.

        > apply f = {- 😀 {- 😀 -} -}\t("😀\\
        >    \\😀", f 1)

        \\begin{code}
          main = print (apply (\\n -> n))
        \\end{code}
        """;
    show("analyze", Samples.write(folder, "Main.lhs", text.replace("\n", "\r\n")));
    page.expect(
        ".prose", "Prose with {- and a \" in it.", ">", ">", "\\begin{code}", "\\end{code}");
    page.expect(".comment", "{- 😀 {- 😀 -} -}");
    page.expect("#notice");
    page.click(".line .indirect", "f");
    page.expect(TITLE, "f 1");
    page.expect(TARGETS, "main.lambda");
  }

  @Test
  void theCalculusHasItsOwnKeywords() throws IOException {
    show("analyze", Samples.write(folder, "a.lam", "let f = fun g -> g True in f (λx. x)"));
    page.expect(".keyword", "let", "fun", "in", "λ");
    page.click(".keyword", "λ");
    page.expect("[data-title=Callers] .subtitle", "g True");
  }

  @Test
  void aLinkedReportSaysWhichSourcesAreGoneOrChanged() throws IOException {
    Path summaries = folder.resolve("out");
    output("compile", Samples.shapes(folder), folder.resolve("Shapes.hs"), "--out", summaries);
    Files.delete(folder.resolve("Shapes.hs"));
    Samples.write(folder, "Main.hs", "\n" + Samples.MAIN);
    show("link", summaries);
    assertThat(page.texts("#notice")).singleElement().asString().contains("has changed");
    page.click("#modules .label", "Shapes");
    page.click("#source .subtitle", "change");
    page.expect(TARGETS, "next", "twice");
    assertThat(page.texts("#notice")).singleElement().asString().contains("could not be read");
  }

  @Test
  void longListsShowTheirRestOnRequest() throws IOException {
    String callers =
        IntStream.range(0, 150)
            .mapToObj(n -> "use" + n + " x = shared x\n")
            .collect(Collectors.joining());
    show(
        "analyze", Samples.write(folder, "Wide.hs", "module Wide where\nshared x = x\n" + callers));
    page.click(".definition", "shared");
    page.click("#graph text", "144 more");
    assertThat(page.texts("#graph .node")).hasSize(151);
    page.click("#details button", "Show all 150");
    page.click(CALLERS, "use149");
    page.expect(SELECTED_LINE, "use149 x = shared x");
  }

  @Test
  void aLongFileIsMarkedAsItComesIntoView() throws IOException {
    show("analyze", Samples.write(folder, "Main.hs", "--\n".repeat(1000) + "main = print 1\n"));
    page.expect(".definition");
    page.press(END);
    page.expect("[data-line='1001'] .definition", "main");
  }

  @Test
  void anAddressThatNamesNothingShowsTheMainModule() throws IOException {
    Path report = show("analyze", Samples.shapes(folder));
    for (String hash : List.of("#call/9999", "#spot/0/999/1", "#step/0/-1", "#file/length", "#%")) {
      page.click("#modules .label", "Shapes");
      page.expect(TITLE, "Shapes");
      page.open(report, hash);
      page.expect(TITLE, "Main");
    }
  }

  private Path show(String command, Path input) {
    Path report = folder.resolve("report.html");
    output(command, input, "--format", "html", "-o", report);
    page.open(report, "");
    return report;
  }
}
