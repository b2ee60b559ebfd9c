package io.hmflow.cli.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Some output, ready to be written. Text is UTF-8 whatever the locale. */
public interface Document {
  void writeTo(OutputStream out) throws IOException;

  /** Writes some text. */
  interface Text {
    void writeTo(Writer out) throws IOException;
  }

  static Document of(Text text) {
    return out -> {
      Writer writer =
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
      text.writeTo(writer);
      writer.flush();
    };
  }
}
