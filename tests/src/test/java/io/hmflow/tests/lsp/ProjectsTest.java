package io.hmflow.tests.lsp;

import static io.hmflow.tests.lsp.Connection.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which files are analysed together, and what is known while some are broken. */
class ProjectsTest extends WithEditor {
  private static final String LIB =
      """
      module Lib (apply) where
      apply f = f 3
      """;
  private static final String MAIN =
      """
      import Lib
      inc n = n + 1
      dec n = n - 1
      main = print (apply inc)
      """;

  @Test
  void aPackageIsReadAsItsDescriptionSays() throws IOException {
    save(
        "café au lait/demo.cabal",
        """
        name: demo
        executable demo
          main-is: Main.hs
          other-modules: Lib
          hs-source-dirs: app, src
          default-extensions: LambdaCase
        """);
    save("café au lait/app/Main.hs", MAIN);
    editor.initialize();
    Path lib = saveAndOpen("café au lait/src/Lib.hs", LIB.replace("f =", "= \\case f ->"));
    assertThat(editor.implementations(lib, "f 3")).containsExactly("Main.hs:2 inc");
  }

  @Test
  void aWorkspaceFolderIsAnalysedWholeAndFollowsTheDisk() throws IOException {
    save("app/Main.hs", MAIN);
    editor.initialize(folder);
    Path lib = saveAndOpen("src/Lib.hs", LIB);
    assertThat(editor.implementations(lib, "f 3")).containsExactly("Main.hs:2 inc");
    save("app/Main.hs", MAIN.replace("apply inc", "apply dec"));
    editor.connection().tell("workspace/didChangeWatchedFiles", object("changes", List.of()));
    assertThat(editor.implementations(lib, "f 3")).containsExactly("Main.hs:3 dec");
  }

  @Test
  void aLooseFileBringsOnlyItsImports() throws IOException {
    save("Lib.hs", LIB);
    save("Other.hs", "import Lib\nmain = print (apply (\\n -> n))");
    editor.initialize();
    Path main = saveAndOpen("Main.hs", MAIN);
    JsonObject apply = editor.hierarchyItems(main, "apply inc").get(0);
    assertThat(editor.incomingCalls(apply)).hasSize(1);
  }

  @Test
  void closingAFileForgetsItsUnsavedText() throws IOException {
    editor.initialize(folder);
    Path main = saveAndOpen("Main.hs", MAIN);
    Path lib = saveAndOpen("Lib.hs", LIB);
    editor.replace(main, "apply inc", "apply dec");
    assertThat(editor.implementations(lib, "f 3")).containsExactly("Main.hs:3 dec");
    editor.close(main);
    assertThat(editor.implementations(lib, "f 3")).containsExactly("Main.hs:2 inc");
  }

  @Test
  void anErrorInAnUnopenedFileIsShownAndTakenBack() throws IOException {
    Path main = save("Main.hs", MAIN);
    editor.initialize(folder);
    Path lib = saveAndOpen("Lib.hs", LIB);
    editor.replace(lib, "(apply)", "()");
    List<JsonObject> errors =
        editor.awaitDiagnostics(main, params -> params.toString().contains("unbound-name"));
    assertThat(summarise(main, errors)).contains("unbound-name Main.hs:4 apply");
    editor.close(lib);
    editor.awaitDiagnostics(main, params -> params.getAsJsonArray("diagnostics").isEmpty());
  }

  @Test
  void answersMoveWithTheTextWhileItIsBroken() throws IOException {
    editor.initialize(folder);
    Path lib = saveAndOpen("Lib.hs", LIB);
    Path main = saveAndOpen("Main.hs", MAIN.replace("\n", "\r\n"));
    editor.diagnostics(main);
    editor.replace(main, "import Lib", "import Lib\r\nbroken (\r\n");
    editor.replace(main, "main = ", "main = fresh >> ");
    assertThat(editor.implementations(lib, "f 3")).containsExactly("Main.hs:4 inc");
    assertThat(editor.implementations(main, "apply inc")).containsExactly("Lib.hs:2 apply");
    assertThat(editor.hover(main, "dec n")).contains("Main.dec :: ");
    assertThat(editor.hover(main, "fresh")).isEmpty();
  }

  @Test
  void aModuleThatNeverChecksDoesNotSilenceTheOthers() throws IOException {
    save("Lib.hs", LIB);
    save("Web.hs", "module Web where\nimport No.Such.Package\n");
    editor.initialize(folder);
    Path main = saveAndOpen("Main.hs", MAIN);
    assertThat(editor.hover(main, "inc)")).contains("`Main.inc`");
    editor.replace(main, "apply inc", "apply dec");
    assertThat(editor.hover(main, "dec)")).contains("`Main.dec`");
  }
}
