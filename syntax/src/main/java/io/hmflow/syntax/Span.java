package io.hmflow.syntax;

/**
 * A stretch of a file as the user wrote it: 1-based, in code points (a tab is one), end exclusive.
 */
public record Span(String file, int line, int col, int endLine, int endCol)
    implements Comparable<Span> {

  /** From the start of this span to the end of {@code last}. */
  public Span to(Span last) {
    return new Span(file, line, col, last.endLine, last.endCol);
  }

  /** Whether the other span lies within this one, or is the same. */
  public boolean encloses(Span inner) {
    return file.equals(inner.file)
        && (line != inner.line ? line < inner.line : col <= inner.col)
        && (endLine != inner.endLine ? endLine > inner.endLine : endCol >= inner.endCol);
  }

  /** Source order; of two spans that start together, the enclosing one comes first. */
  @Override
  public int compareTo(Span other) {
    if (!file.equals(other.file)) {
      return file.compareTo(other.file);
    }
    if (line != other.line) {
      return Integer.compare(line, other.line);
    }
    if (col != other.col) {
      return Integer.compare(col, other.col);
    }
    return endLine != other.endLine
        ? Integer.compare(other.endLine, endLine)
        : Integer.compare(other.endCol, endCol);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + col;
  }
}
