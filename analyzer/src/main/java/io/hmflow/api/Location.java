package io.hmflow.api;

/**
 * A stretch of a source file as its author wrote it. Lines and columns count from 1, columns in
 * code points (a tab is one), and the end is exclusive.
 *
 * @param file the path as it was given; a bundled module's starts with {@code <library>/}
 * @param line the first line
 * @param col the first column
 * @param endLine the last line
 * @param endCol the column after the last
 */
public record Location(String file, int line, int col, int endLine, int endCol)
    implements Comparable<Location> {

  /** Whether the character at this place is within the stretch. */
  public boolean contains(String inFile, int atLine, int atCol) {
    return file.equals(inFile)
        && compare(line, col, atLine, atCol) <= 0
        && compare(atLine, atCol, endLine, endCol) < 0;
  }

  /** Source order; of two stretches that start together, the enclosing one comes first. */
  @Override
  public int compareTo(Location other) {
    int order = file.equals(other.file) ? 0 : file.compareTo(other.file);
    order = order != 0 ? order : compare(line, col, other.line, other.col);
    return order != 0 ? order : compare(other.endLine, other.endCol, endLine, endCol);
  }

  /** The start, as {@code file:line:col}. */
  @Override
  public String toString() {
    return file + ":" + line + ":" + col;
  }

  private static int compare(int line, int col, int otherLine, int otherCol) {
    return line != otherLine ? Integer.compare(line, otherLine) : Integer.compare(col, otherCol);
  }
}
