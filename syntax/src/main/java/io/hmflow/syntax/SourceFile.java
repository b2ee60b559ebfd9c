package io.hmflow.syntax;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** A named text whose lines all end in a line feed, and the way from its offsets to places. */
public final class SourceFile {
  private static final int MAXIMUM_BYTES = 100_000_000;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;
  private final String markedText;
  private final int[] lineStarts;

  /** The offsets of the second halves of surrogate pairs, which take no column. */
  private final int[] pairEnds;

  private SourceFile(String name, String markedText) {
    this.name = name;
    this.markedText = markedText;
    this.lineStarts = findLineStarts(markedText);
    this.pairEnds = findPairEnds(markedText);
  }

  /** Drops a byte-order mark, and reads CRLF and a lone CR as a line feed. */
  public static SourceFile of(String name, String text) {
    String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return new SourceFile(
        name,
        unmarked.indexOf('\r') < 0 ? unmarked : unmarked.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Reads UTF-8, UTF-16 or UTF-32. Other bytes are kept: they are an error outside comments. */
  public static SourceFile decode(String name, byte[] bytes) {
    return of(name, Decoder.decode(bytes));
  }

  /** Reads a file, naming it by the path as given. */
  public static SourceFile read(Path path) throws IOException {
    return decode(path.toString(), bytesOf(path));
  }

  /** The content of a source file. One that is past the limit is refused as unreadable. */
  public static byte[] bytesOf(Path path) throws IOException {
    return FileBytes.read(path, MAXIMUM_BYTES);
  }

  /** Whether a code point of {@link #markedText} stands for a byte that is not UTF-8. */
  public static boolean isStrayByte(int codePoint) {
    return codePoint >= Decoder.STRAY_BYTE_BASE && codePoint <= Decoder.STRAY_BYTE_BASE + 0xFF;
  }

  /** The error for a {@linkplain #isStrayByte stray byte} outside a comment. */
  public static Diagnostic strayByteError(int codePoint, Span span) {
    String value =
        Integer.toHexString(codePoint - Decoder.STRAY_BYTE_BASE).toUpperCase(Locale.ROOT);
    return new Diagnostic(
        span,
        "encoding",
        "the byte 0x" + value + " is not valid UTF-8",
        "the file seems to be in Latin-1 or another legacy encoding; save it as UTF-8");
  }

  public String name() {
    return name;
  }

  /** The text to show, with stray bytes read as Latin-1. */
  public String text() {
    return showStrayBytes(markedText);
  }

  /** The text to lex, in which {@linkplain #isStrayByte stray bytes} can be told apart. */
  public String markedText() {
    return markedText;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** A line, counted from 1, without its line feed; empty when there is no such line. */
  public String line(int number) {
    if (number < 1 || number > lineStarts.length) {
      return "";
    }
    int end = number < lineStarts.length ? lineStarts[number] - 1 : markedText.length();
    return showStrayBytes(markedText.substring(lineStarts[number - 1], end));
  }

  /** The place of the characters from {@code start} up to {@code end}. */
  public Span span(int start, int end) {
    int line = countUpTo(lineStarts, start);
    boolean sameLine = line == lineStarts.length || end < lineStarts[line];
    int endLine = sameLine ? line : countUpTo(lineStarts, end);
    return new Span(name, line, column(line, start), endLine, column(endLine, end));
  }

  private int column(int line, int offset) {
    int lineStart = lineStarts[line - 1];
    int pairs =
        pairEnds.length == 0 ? 0 : countUpTo(pairEnds, offset - 1) - countUpTo(pairEnds, lineStart);
    return offset - lineStart - pairs + 1;
  }

  private static int countUpTo(int[] sorted, int limit) {
    int found = Arrays.binarySearch(sorted, limit);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static int[] findLineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = end + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  private static int[] findPairEnds(String text) {
    int[] ends = new int[text.length() - text.codePointCount(0, text.length())];
    int count = 0;
    for (int offset = 1; count < ends.length; offset++) {
      if (Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))) {
        ends[count++] = offset;
      }
    }
    return ends;
  }

  private static String showStrayBytes(String marked) {
    StringBuilder shown = new StringBuilder(marked.length());
    int offset = 0;
    while (offset < marked.length()) {
      int codePoint = marked.codePointAt(offset);
      shown.appendCodePoint(
          isStrayByte(codePoint) ? codePoint - Decoder.STRAY_BYTE_BASE : codePoint);
      offset += Character.charCount(codePoint);
    }
    return shown.toString();
  }
}
