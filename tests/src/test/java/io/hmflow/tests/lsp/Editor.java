package io.hmflow.tests.lsp;

import static io.hmflow.tests.lsp.Connection.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.hmflow.cli.Main;
import io.hmflow.cli.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A small editor: buffers, and the questions that it can put to the server. */
public final class Editor {
  private final Connection connection;
  private final CompletableFuture<Integer> exitCode;
  private final Map<Path, String> buffers = new HashMap<>();
  private int version;

  private Editor(Connection connection, CompletableFuture<Integer> exitCode) {
    this.connection = connection;
    this.exitCode = exitCode;
  }

  /** Talks to a server in a process of its own. */
  public static Editor of(Process server) {
    return new Editor(
        new Connection(server.getInputStream(), server.getOutputStream()),
        server.onExit().thenApply(Process::exitValue));
  }

  /** Talks to a server in this JVM, which is quicker. */
  static Editor inProcess(OutputStream errors) throws IOException {
    Pipe requests = Pipe.open();
    Pipe replies = Pipe.open();
    Terminal terminal =
        new Terminal(
            Channels.newInputStream(requests.source()),
            Channels.newOutputStream(replies.sink()),
            errors);
    return new Editor(
        new Connection(
            Channels.newInputStream(replies.source()), Channels.newOutputStream(requests.sink())),
        CompletableFuture.supplyAsync(
            () -> Main.run(List.of("lsp"), terminal), task -> new Thread(task).start()));
  }

  Connection connection() {
    return connection;
  }

  /** Gives the server's capabilities. */
  public JsonObject initialize(Path... workspaceFolders) {
    List<JsonObject> folders =
        Stream.of(workspaceFolders)
            .map(folder -> object("uri", uriOf(folder), "name", "work"))
            .toList();
    JsonElement result =
        connection.ask("initialize", object("capabilities", object(), "workspaceFolders", folders));
    connection.tell("initialized", object());
    return result.getAsJsonObject().getAsJsonObject("capabilities");
  }

  public void open(Path file, String text) {
    buffers.put(file, text);
    connection.tell(
        "textDocument/didOpen",
        object(
            "textDocument",
            object(
                "uri", uriOf(file), "languageId", "haskell", "version", ++version, "text", text)));
  }

  /** Replaces the first occurrence of some text, and sends only that change. */
  public void replace(Path file, String before, String after) {
    int start = offsetOf(file, before);
    int end = start + before.length();
    JsonObject range = object("start", positionOf(file, start), "end", positionOf(file, end));
    buffers.put(file, new StringBuilder(buffers.get(file)).replace(start, end, after).toString());
    connection.tell(
        "textDocument/didChange",
        object(
            "textDocument", object("uri", uriOf(file), "version", ++version),
            "contentChanges", List.of(object("range", range, "text", after))));
  }

  void close(Path file) {
    buffers.remove(file);
    connection.tell("textDocument/didClose", object("textDocument", object("uri", uriOf(file))));
  }

  /** The start of the first occurrence of some text, as a request's parameters. */
  JsonObject place(Path file, String text) {
    return object(
        "textDocument",
        object("uri", uriOf(file)),
        "position",
        positionOf(file, offsetOf(file, text)));
  }

  /** Each as {@link #describe} gives it. */
  public List<String> implementations(Path file, String at) {
    return objectsOf(connection.ask("textDocument/implementation", place(file, at))).stream()
        .map(this::describe)
        .toList();
  }

  /** Empty if there is none. */
  public String hover(Path file, String at) {
    JsonElement hover = connection.ask("textDocument/hover", place(file, at));
    return hover.isJsonNull()
        ? ""
        : hover.getAsJsonObject().getAsJsonObject("contents").get("value").getAsString();
  }

  public List<JsonObject> hierarchyItems(Path file, String at) {
    return objectsOf(connection.ask("textDocument/prepareCallHierarchy", place(file, at)));
  }

  public List<JsonObject> incomingCalls(JsonObject item) {
    return objectsOf(connection.ask("callHierarchy/incomingCalls", object("item", item)));
  }

  List<JsonObject> outgoingCalls(JsonObject item) {
    return objectsOf(connection.ask("callHierarchy/outgoingCalls", object("item", item)));
  }

  /** Waits for the diagnostics of the file that was last opened or edited. */
  public List<JsonObject> diagnostics(Path file) {
    return awaitDiagnostics(
        file, params -> new JsonPrimitive(version).equals(params.get("version")));
  }

  List<JsonObject> awaitDiagnostics(Path file, Predicate<JsonObject> fits) {
    JsonObject message =
        connection.await(
            each ->
                new JsonPrimitive("textDocument/publishDiagnostics").equals(each.get("method"))
                    && each.getAsJsonObject("params").get("uri").getAsString().equals(uriOf(file))
                    && fits.test(each.getAsJsonObject("params")));
    return objectsOf(message.getAsJsonObject("params").get("diagnostics"));
  }

  /** Ends the session as the protocol asks, and gives the exit code. */
  public int shutDown() {
    connection.ask("shutdown", null);
    connection.tell("exit", null);
    return exitCode();
  }

  int exitCode() {
    return exitCode.orTimeout(1, TimeUnit.MINUTES).join();
  }

  /** A location as {@code File.hs:line text}, with the text of its first line that it covers. */
  String describe(JsonObject location) {
    Path file = Path.of(URI.create(location.get("uri").getAsString()));
    return describe(file, location.getAsJsonObject("range"));
  }

  String describe(Path file, JsonObject range) {
    JsonObject start = range.getAsJsonObject("start");
    JsonObject end = range.getAsJsonObject("end");
    int number = start.get("line").getAsInt();
    String line = textOf(file).lines().skip(number).findFirst().orElse("");
    int stop =
        end.get("line").getAsInt() == number ? end.get("character").getAsInt() : line.length();
    return file.getFileName()
        + ":"
        + (number + 1)
        + " "
        + line.substring(start.get("character").getAsInt(), stop);
  }

  static List<JsonObject> objectsOf(JsonElement array) {
    return array.isJsonNull()
        ? List.of()
        : array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private String textOf(Path file) {
    try {
      return buffers.containsKey(file) ? buffers.get(file) : Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private int offsetOf(Path file, String text) {
    int offset = buffers.get(file).indexOf(text);
    if (offset < 0) {
      throw new IllegalArgumentException(file + " does not have the text " + text);
    }
    return offset;
  }

  private JsonObject positionOf(Path file, int offset) {
    String before = buffers.get(file).substring(0, offset);
    long line = before.chars().filter(each -> each == '\n').count();
    return object("line", line, "character", offset - before.lastIndexOf('\n') - 1);
  }

  private static String uriOf(Path file) {
    return file.toUri().toString();
  }
}
