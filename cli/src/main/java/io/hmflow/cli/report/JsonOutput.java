package io.hmflow.cli.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Gathers the parts of a JSON text as UTF-8, which is several times as fast as a writer. */
final class JsonOutput {

  private static final int MAX_DIGITS = 10;

  private byte[] buffer = new byte[1 << 12];
  private int size;

  /** Encodes text that is written often. */
  static byte[] fixed(String json) {
    return json.getBytes(StandardCharsets.UTF_8);
  }

  static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  JsonOutput append(byte[] json) {
    makeRoom(json.length);
    System.arraycopy(json, 0, buffer, size, json.length);
    size += json.length;
    return this;
  }

  JsonOutput append(char punctuation) {
    makeRoom(1);
    buffer[size++] = (byte) punctuation;
    return this;
  }

  /** A number that is not negative. */
  JsonOutput number(int value) {
    makeRoom(MAX_DIGITS);
    int end = size + 1;
    for (long power = 10; power <= value; power *= 10) {
      end++;
    }
    int rest = value;
    for (int at = end - 1; at >= size; at--) {
      // Dividing by ten, which the JVM's quick compiler would not turn into a product.
      int tens = (int) ((rest * 0xCCCCCCCDL) >>> 35);
      buffer[at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
    size = end;
    return this;
  }

  JsonOutput string(String text) {
    makeRoom(text.length() + 2);
    int end = size;
    buffer[end++] = '"';
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each < ' ' || each > '~' || each == '"' || each == '\\') {
        return append(fixed(quoted(text)));
      }
      buffer[end++] = (byte) each;
    }
    buffer[end++] = '"';
    size = end;
    return this;
  }

  /** Passes on what has gathered, and starts again. */
  void moveTo(OutputStream out) throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  private void makeRoom(int more) {
    if (more > buffer.length - size) {
      grow(more);
    }
  }

  /** Apart, so that the JVM's quick compiler inlines the test. */
  private void grow(int more) {
    buffer = Arrays.copyOf(buffer, 2 * (size + more));
  }
}
