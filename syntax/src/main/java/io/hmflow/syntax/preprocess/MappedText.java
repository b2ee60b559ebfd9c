package io.hmflow.syntax.preprocess;

import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Text put together from pieces of source files, which remembers where each piece came from. */
public final class MappedText {
  private final String text;
  private final List<Piece> pieces;

  /**
   * The text from {@code offset} up to the next piece. It matches its source character for
   * character, unless it is a macro's expansion: then all of it stands for the whole invocation.
   */
  private record Piece(int offset, SourceFile file, int start, int end, boolean expansion) {
    int startOf(int position) {
      return expansion ? start : Math.min(end, start + position - offset);
    }

    int endOf(int position) {
      return expansion ? end : startOf(position);
    }
  }

  private MappedText(String text, List<Piece> pieces) {
    this.text = text;
    this.pieces = pieces;
  }

  /** A text that has each character at the same offset as the file has. */
  static MappedText aligned(SourceFile file, String text) {
    return new MappedText(text, List.of(new Piece(0, file, 0, text.length(), false)));
  }

  public String text() {
    return text;
  }

  /** The place, as the user wrote it, of the characters from {@code start} up to {@code end}. */
  public Span span(int start, int end) {
    Piece first = pieceAt(start);
    Piece last = end > start ? pieceAt(end - 1) : first;
    int from = first.startOf(start);
    int to = last.file.equals(first.file) ? last.endOf(end) : first.end;
    return first.file.span(from, Math.max(from, to));
  }

  private Piece pieceAt(int position) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).offset <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return pieces.get(low);
  }

  /** Collects pieces in order. */
  static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private final List<Piece> pieces = new ArrayList<>();

    /** Adds part of {@code code}, which is aligned with the file. */
    void copy(SourceFile file, String code, int start, int end) {
      pieces.add(new Piece(text.length(), file, start, end, false));
      text.append(code, start, end);
    }

    void replace(SourceFile file, int start, int end, String replacement) {
      pieces.add(new Piece(text.length(), file, start, end, true));
      text.append(replacement);
    }

    MappedText build() {
      return new MappedText(text.toString(), List.copyOf(pieces));
    }
  }
}
