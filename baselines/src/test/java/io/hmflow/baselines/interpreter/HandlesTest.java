package io.hmflow.baselines.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandlesTest {
  private static final String TEXT = "aé€😀";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  @TempDir Path directory;

  @Test
  void textIsWrittenAppendedAndReadAsUtf8() throws IOException {
    Handles handles = handles();
    for (int mode : new int[] {1, 2}) {
      Handle file = handles.get(handles.open("text", mode));
      for (int codePoint : TEXT.codePoints().toArray()) {
        file.write(codePoint);
      }
      file.close();
    }

    assertThat(Files.readString(directory.resolve("text"))).isEqualTo(TEXT + TEXT);
    assertThat(readAll(handles.get(handles.open("text", 0)))).isEqualTo(TEXT + TEXT);
    assertThat(handles.closeAll()).isEmpty();
  }

  @Test
  void binaryModeReadsBytes() throws IOException {
    Handle in = handles(0xC3, 0xA9).get(0);
    in.setAttribute(0, 1);

    assertThat(readAll(in)).isEqualTo("Ã©");
  }

  @Test
  void malformedTextIsReplaced() throws IOException {
    assertThat(readAll(handles(0xFF, 'a', 0xE2).get(0))).isEqualTo("\uFFFDa\uFFFD");
  }

  @Test
  void openingTellsWhyItFailed() {
    assertThat(handles().open("missing", 0)).isEqualTo(-1);
    assertThat(handles().open(".", 0)).isEqualTo(-3);
    assertThat(handles().open("bad\0name", 1)).isEqualTo(-4);
  }

  @Test
  void aPromptIsShownBeforeInputIsRead() throws IOException {
    Handles handles = handles('y');
    handles.get(1).write('?');

    assertThat(handles.get(0).peek()).isEqualTo('y');
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("?");
  }

  private Handles handles(int... input) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    IntStream.of(input).forEach(bytes::write);
    ByteArrayInputStream in = new ByteArrayInputStream(bytes.toByteArray());
    return new Handles(new Host(in, out, out, "test", List.of(), Map.of(), directory));
  }

  private static String readAll(Handle handle) throws IOException {
    StringBuilder text = new StringBuilder();
    while (handle.peek() >= 0) {
      text.appendCodePoint(handle.read());
    }
    return text.toString();
  }
}
