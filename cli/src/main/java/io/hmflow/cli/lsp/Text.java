package io.hmflow.cli.lsp;

import io.hmflow.api.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * The contents of a file, and the three ways to count within it: offsets, the protocol's positions
 * (UTF-16 units, from 0) and hmflow's lines and columns (code points, from 1). A place beyond the
 * end of a line or of the text stands for that end.
 */
final class Text {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String content;
  private final int[] lineStarts;

  Text(String content) {
    this.content = content;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int offset = 0; offset < content.length(); offset++) {
      char next = content.charAt(offset);
      if (next == '\n' || (next == '\r' && !content.startsWith("\n", offset + 1))) {
        starts.add(offset + 1);
      }
    }
    this.lineStarts = starts.build().toArray();
  }

  /** A file as an editor would show it; empty if it cannot be read. */
  static Text read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      boolean isWide = bytes.length > 0 && (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF);
      String all = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      return new Text(all.startsWith(BYTE_ORDER_MARK) ? all.substring(1) : all);
    } catch (IOException unreadable) {
      return new Text("");
    }
  }

  String content() {
    return content;
  }

  int lineCount() {
    return lineStarts.length;
  }

  /** Of a line counted from 0. */
  int lineStart(int line) {
    return line < lineStarts.length ? lineStarts[Math.max(line, 0)] : content.length();
  }

  /** Before the line's terminator. */
  int lineEnd(int line) {
    int end = lineStart(Math.min(line, lineStarts.length) + 1);
    while (end > lineStart(line) && "\r\n".indexOf(content.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  int offsetOf(Position position) {
    int start = lineStart(position.getLine());
    int length = lineEnd(position.getLine()) - start;
    return start + Math.max(0, Math.min(position.getCharacter(), length));
  }

  Position positionOf(int offset) {
    int line = lineAt(offset);
    return new Position(line, offset - lineStarts[line]);
  }

  int startOf(Location location) {
    return offsetOf(location.line(), location.col());
  }

  int endOf(Location location) {
    return offsetOf(location.endLine(), location.endCol());
  }

  /** hmflow's column for an offset. */
  int columnAt(int offset) {
    return content.codePointCount(Math.min(firstColumn(lineAt(offset)), offset), offset) + 1;
  }

  String slice(Location location) {
    return content.substring(startOf(location), endOf(location));
  }

  Text after(TextDocumentContentChangeEvent change) {
    Range range = change.getRange();
    if (range == null) {
      return new Text(change.getText());
    }
    int start = offsetOf(range.getStart());
    int end = Math.max(start, offsetOf(range.getEnd()));
    return new Text(content.substring(0, start) + change.getText() + content.substring(end));
  }

  private int offsetOf(int line, int col) {
    int offset = firstColumn(line - 1);
    int end = lineEnd(line - 1);
    for (int passed = 1; passed < col && offset < end; passed++) {
      offset += Character.charCount(content.codePointAt(offset));
    }
    return offset;
  }

  private int firstColumn(int line) {
    return line == 0 && content.startsWith(BYTE_ORDER_MARK) ? 1 : lineStart(line);
  }
}
