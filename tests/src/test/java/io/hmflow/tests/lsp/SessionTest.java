package io.hmflow.tests.lsp;

import static io.hmflow.tests.lsp.Connection.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.hmflow.cli.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life of a server, and what it survives. */
class SessionTest {
  private static final int INVALID_REQUEST = -32600;
  private static final int METHOD_NOT_FOUND = -32601;
  private static final int INVALID_PARAMS = -32602;
  private static final int NOT_INITIALIZED = -32002;
  private static final int CANCELLED = -32800;
  private static final String PROGRAM =
      """
      apply f = f 3
      inc n = n + 1
      dec n = n - 1
      main = print (apply inc)
      """;

  @TempDir Path folder;

  @Test
  void aWholeSessionWithAServerProcess() throws IOException {
    Path errors = folder.resolve("errors");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process server =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName(), "lsp")
            .redirectError(errors.toFile())
            .start();
    try {
      Editor editor = Editor.of(server);
      Path file = folder.resolve("Main.hs");
      assertThat(editor.initialize(folder).keySet())
          .contains("implementationProvider", "callHierarchyProvider", "hoverProvider");
      editor.open(file, PROGRAM);
      assertThat(editor.implementations(file, "f 3")).containsExactly("Main.hs:2 inc");

      editor.replace(file, "apply inc", "apply dec");
      assertThat(editor.implementations(file, "f 3")).containsExactly("Main.hs:3 dec");

      editor.replace(file, "inc n", "oops (\ninc n");
      assertThat(editor.diagnostics(file)).anyMatch(each -> each.get("severity").getAsInt() == 1);
      assertThat(editor.implementations(file, "f 3")).containsExactly("Main.hs:4 dec");

      cancelARequest(editor, file);
      sendGarbage(editor.connection());
      editor.replace(file, "oops (\n", "");
      assertThat(editor.diagnostics(file)).noneMatch(each -> each.get("severity").getAsInt() == 1);
      assertThat(editor.implementations(file, "f 3")).containsExactly("Main.hs:3 dec");

      assertThat(editor.shutDown()).isZero();
      assertThat(Files.readString(errors)).contains("hmflow: ").doesNotContain("\tat ", "internal");
    } finally {
      server.destroyForcibly();
    }
  }

  /** Either the cancellation or the answer may win, but one of them must come. */
  private static void cancelARequest(Editor editor, Path file) {
    Connection connection = editor.connection();
    editor.replace(file, "n + 1", "n + 2");
    int id = connection.start("textDocument/hover", editor.place(file, "f 3"));
    connection.tell("$/cancelRequest", object("id", id));
    connection.tell("$/cancelRequest", object("id", 9999));
    JsonObject response = connection.responseTo(id);
    assertThat(response.has("result") || errorOf(response) == CANCELLED).isTrue();
  }

  private static void sendGarbage(Connection connection) {
    connection.sendFrame("{\"jsonrpc\": \"2.0\", \"method\": ");
    connection.sendFrame("[1, 2]");
    connection.sendFrame("");
    connection.sendRaw("no header at all\r\n\r\n");
    connection.sendRaw("Content-Length: many\r\n\r\n");
    connection.tell("textDocument/didChange", object("textDocument", 7));
    connection.tell("textDocument/didOpen", null);
    connection.tell("no/such/notification", object());
    assertThat(errorOf(connection, "no/such/request", object())).isEqualTo(METHOD_NOT_FOUND);
    assertThat(errorOf(connection, "textDocument/hover", object())).isEqualTo(INVALID_REQUEST);
    assertThat(errorOf(connection, "textDocument/hover", null)).isEqualTo(INVALID_PARAMS);
  }

  @Test
  void placesThatDoNotExistHaveNoAnswer() throws IOException {
    Editor editor = Editor.inProcess(OutputStream.nullOutputStream());
    Path file = folder.resolve("Main.hs");
    editor.initialize();
    editor.open(file, PROGRAM);
    for (String uri : List.of(file.toUri().toString(), "untitled:1", "file:///no/Such.hs", "%")) {
      for (int line : List.of(4, Integer.MAX_VALUE)) {
        JsonObject place =
            object(
                "textDocument",
                object("uri", uri),
                "position",
                object("line", line, "character", Integer.MAX_VALUE));
        assertThat(editor.connection().ask("textDocument/hover", place).isJsonNull())
            .as("%s", place)
            .isTrue();
      }
    }
    assertThat(editor.shutDown()).isZero();
  }

  @Test
  void requestsOutOfTurnAreRefused() throws IOException {
    Editor editor = Editor.inProcess(OutputStream.nullOutputStream());
    Connection connection = editor.connection();
    assertThat(errorOf(connection, "shutdown", null)).isEqualTo(NOT_INITIALIZED);
    editor.initialize();
    assertThat(errorOf(connection, "initialize", object("capabilities", object())))
        .isEqualTo(INVALID_REQUEST);
    connection.ask("shutdown", null);
    assertThat(errorOf(connection, "shutdown", null)).isEqualTo(INVALID_REQUEST);
    connection.tell("exit", null);
    assertThat(editor.exitCode()).isZero();
  }

  @Test
  void theServerEndsWithItsInput() throws IOException {
    Editor editor = Editor.inProcess(OutputStream.nullOutputStream());
    editor.initialize();
    editor.connection().hangUp();
    assertThat(editor.exitCode()).isEqualTo(1);
  }

  private static int errorOf(Connection connection, String method, Object params) {
    return errorOf(connection.responseTo(connection.start(method, params)));
  }

  private static int errorOf(JsonObject response) {
    assertThat(response.keySet()).as("%s", response).contains("error");
    return response.getAsJsonObject("error").get("code").getAsInt();
  }
}
