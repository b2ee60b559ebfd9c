package io.hmflow.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the server answers about one program. */
class QuestionsTest extends WithEditor {
  private static final String PROGRAM =
      """
      module Main (main) where
      data Handlers = Handlers {onUp :: Int -> Int, onDown :: Int -> Int, onBoth :: Int -> Int}
      class Shape a where
        area :: a -> Int
      instance Shape Bool where
        area _ = 1
      instance Shape Char where
        area _ = 2
      inc, dec, double :: Int -> Int
      inc n = n + 1
      dec n = n - 1
      double n = n * 2
      run h@Handlers {onBoth = both} = onUp h 1 + go (onDown h) + both 3
        where go k = k 2
      report = print (map double [area True], area 'c')
      main = do
        print ("😀😀", run (Handlers inc dec id) {onBoth = (\\m -> m)})
        report
        print (head (filter even []) :: Int)
      """;

  private Path file;

  @BeforeEach
  void openProgram() throws IOException {
    editor.initialize(folder);
    file = saveAndOpen("Main.hs", PROGRAM);
  }

  @Test
  void aCallLeadsToItsTargets() {
    assertThat(editor.implementations(file, "k 2")).containsExactly("Main.hs:11 dec");
    assertThat(editor.implementations(file, "onUp h"))
        .containsExactly("Main.hs:2 onUp", "Main.hs:10 inc");
  }

  @Test
  void aMethodCallLeadsToItsInstanceAndTheSignatureToAll() {
    assertThat(editor.implementations(file, "area 'c'")).containsExactly("Main.hs:8 area");
    assertThat(editor.implementations(file, "area ::"))
        .containsExactly("Main.hs:6 area", "Main.hs:8 area");
  }

  @Test
  void aFieldLeadsToTheFunctionsInIt() {
    assertThat(editor.implementations(file, "onUp ::")).containsExactly("Main.hs:10 inc");
    assertThat(editor.implementations(file, "onDown ::")).containsExactly("Main.hs:11 dec");
    assertThat(editor.implementations(file, "onBoth = both")).contains("Main.hs:17 \\");
  }

  @Test
  void aLibraryFunctionOpensInACopyOfItsSource() {
    assertThat(editor.implementations(file, "map double"))
        .singleElement()
        .asString()
        .matches("List.hs:\\d+ map");
  }

  @Test
  void columnsCountUtf16Units() {
    assertThat(editor.implementations(file, "inc dec")).containsExactly("Main.hs:10 inc");
    assertThat(editor.implementations(file, "both 3")).containsExactly("Main.hs:17 \\");
  }

  @Test
  void hoverGivesTypeAndValues() {
    assertThat(editor.hover(file, "both 3"))
        .isEqualTo(
            """
            ```haskell
            both :: Int -> Int
            ```

            Possible values:

            - `Main.main.lambda` at `Main.hs:17`""");
    assertThat(editor.hover(file, "go k")).contains("Main.run.go :: ");
    assertThat(editor.hover(file, "dec, double")).contains("Main.dec :: Int -> Int");
    assertThat(editor.hover(file, "module")).isEmpty();
  }

  @Test
  void theHierarchyPassesThroughParametersAndLocalFunctions() {
    List<JsonObject> callers = editor.incomingCalls(itemAt("dec n"));
    assertThat(show(callers, "from")).containsExactly("Main.run.go: Main.hs:14 k");
    assertThat(show(editor.incomingCalls(callers.get(0).getAsJsonObject("from")), "from"))
        .containsExactly("Main.run: Main.hs:13 go");
    assertThat(show(editor.outgoingCalls(itemAt("go k")), "to"))
        .containsExactly("Main.dec: Main.hs:14 k");
  }

  @Test
  void theHierarchyTellsInstancesApartAndFollowsActions() {
    assertThat(show(editor.incomingCalls(itemAt("area _ = 2")), "from"))
        .containsExactly("Main.report: Main.hs:15 area");
    assertThat(show(editor.incomingCalls(itemAt("report =")), "from"))
        .containsExactly("Main.main: Main.hs:18 report");
  }

  @Test
  void theHierarchySeesThroughTheLibrary() {
    List<JsonObject> callers = editor.incomingCalls(itemAt("double n"));
    assertThat(show(callers.subList(0, 1), "from"))
        .containsExactly("Main.report through map: Main.hs:15 double");
    JsonObject map = callers.get(1).getAsJsonObject("from");
    assertThat(show(editor.incomingCalls(map).subList(0, 1), "from"))
        .containsExactly("Main.report: Main.hs:15 map");
    assertThat(show(editor.outgoingCalls(itemAt("report =")), "to"))
        .contains("Main.double through map: Main.hs:15 double");
  }

  @Test
  void anItemOutlivesEdits() {
    JsonObject item = itemAt("dec n");
    editor.replace(file, "data ", "\n\ndata ");
    assertThat(show(editor.incomingCalls(item), "from"))
        .containsExactly("Main.run.go: Main.hs:16 k");
  }

  @Test
  void aFindingComesWithItsFlow() {
    JsonObject failure =
        editor.diagnostics(file).stream()
            .filter(each -> each.get("code").getAsString().equals("match-failure"))
            .findFirst()
            .orElseThrow();
    assertThat(editor.describe(file, failure.getAsJsonObject("range")))
        .startsWith("Main.hs:19 head");
    assertThat(Editor.objectsOf(failure.get("relatedInformation")))
        .map(step -> editor.describe(step.getAsJsonObject("location")))
        .anyMatch(step -> step.startsWith("Main.hs:19 filter"));
  }

  private JsonObject itemAt(String text) {
    List<JsonObject> items = editor.hierarchyItems(file, text);
    assertThat(items).hasSize(1);
    return items.get(0);
  }

  /** Each call as the name and detail of its far end, and its first site. */
  private List<String> show(List<JsonObject> calls, String end) {
    List<String> shown = new ArrayList<>();
    for (JsonObject call : calls) {
      JsonObject item = call.getAsJsonObject(end);
      String detail = item.has("detail") ? " " + item.get("detail").getAsString() : "";
      String site = editor.describe(file, Editor.objectsOf(call.get("fromRanges")).get(0));
      shown.add(item.get("name").getAsString() + detail + ": " + site);
    }
    return shown;
  }
}
