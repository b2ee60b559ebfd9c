package io.hmflow.baselines.interpreter;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A file or a standard stream, read and written as UTF-8 or, in binary mode, as bytes. */
final class Handle {
  private static final int END = -1;
  private static final int NOTHING = -2;
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;
  private static final int BINARY_MODE = 0;

  private final InputStream in;
  private final OutputStream out;
  private final Closeable resource;
  private final long[] attributes = new long[4];
  private int peeked = NOTHING;
  private boolean isClosed;

  Handle(InputStream in, OutputStream out, Closeable resource) {
    this.in = in;
    this.out = out;
    this.resource = resource;
  }

  long attribute(int index) {
    return attributes[index];
  }

  void setAttribute(int index, long value) {
    attributes[index] = value;
  }

  int peek() throws IOException {
    if (peeked == NOTHING) {
      peeked = decode();
    }
    return peeked;
  }

  int read() throws IOException {
    int character = peek();
    peeked = NOTHING;
    return character;
  }

  private int decode() throws IOException {
    int lead = in.read();
    if (lead < 0x80 || isBinary()) {
      return lead;
    }
    int length = Integer.numberOfLeadingZeros(~(lead << 24));
    if (length < 2 || length > 4) {
      return REPLACEMENT_CHARACTER;
    }
    int codePoint = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = in.read();
      if (next == END || (next & 0xC0) != 0x80) {
        return REPLACEMENT_CHARACTER;
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    return Character.isValidCodePoint(codePoint) ? codePoint : REPLACEMENT_CHARACTER;
  }

  void write(int codePoint) throws IOException {
    if (codePoint < 0x80 || isBinary()) {
      out.write(codePoint);
    } else {
      out.write(Character.toString(codePoint).getBytes(StandardCharsets.UTF_8));
    }
  }

  void flush() throws IOException {
    out.flush();
  }

  void close() throws IOException {
    if (!isClosed) {
      isClosed = true;
      try (resource) {
        flush();
      }
    }
  }

  private boolean isBinary() {
    return attributes[BINARY_MODE] == 1;
  }
}
