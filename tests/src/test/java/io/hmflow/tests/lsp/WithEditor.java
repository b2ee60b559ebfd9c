package io.hmflow.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty folder and a server, which must end well and without complaint. */
abstract class WithEditor {
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  @TempDir Path folder;
  Editor editor;

  @BeforeEach
  void startServer() throws IOException {
    editor = Editor.inProcess(errors);
  }

  @AfterEach
  void stopServer() {
    assertThat(editor.shutDown()).isZero();
    assertThat(errors.toString(StandardCharsets.UTF_8)).isEmpty();
  }

  Path save(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Path saveAndOpen(String name, String text) throws IOException {
    Path file = save(name, text);
    editor.open(file, text);
    return file;
  }

  /** Each as its code and its place. */
  List<String> summarise(Path file, List<JsonObject> diagnostics) {
    return diagnostics.stream()
        .map(
            each ->
                each.get("code").getAsString()
                    + " "
                    + editor.describe(file, each.getAsJsonObject("range")))
        .toList();
  }
}
