package io.hmflow.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into characters, whichever Unicode encoding it was saved in. */
final class Decoder {
  /** A byte that is not UTF-8 becomes this plus the byte: a lone surrogate, which no text holds. */
  static final char STRAY_BYTE_BASE = 0xDC00;

  private Decoder() {}

  static String decode(byte[] bytes) {
    Charset charset = detect(bytes);
    String text = new String(bytes, charset);
    boolean damaged = charset.equals(StandardCharsets.UTF_8) && text.indexOf(0xFFFD) >= 0;
    return damaged ? markStrayBytes(bytes) : text;
  }

  /** Goes by the byte-order mark, or by the zero bytes of a first character that is ASCII. */
  private static Charset detect(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
      return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    return first == 0 || (first == 0xFE && second == 0xFF)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  private static String markStrayBytes(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    while (decoder.decode(input, output, true).isError()) {
      output.put((char) (STRAY_BYTE_BASE + (input.get() & 0xFF)));
    }
    return output.flip().toString();
  }
}
