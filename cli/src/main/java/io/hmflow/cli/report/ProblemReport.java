package io.hmflow.cli.report;

import io.hmflow.api.Location;
import io.hmflow.api.Problem;

/** Writes an error with its place, its source line and a caret. */
public final class ProblemReport {
  // A generated file may have one line of a megabyte.
  private static final int MAX_SHOWN_BEFORE = 100;
  private static final int MAX_SHOWN_AFTER = 100;

  private ProblemReport() {}

  public static String format(Problem problem) {
    StringBuilder text = new StringBuilder(Words.inert(problem.toString())).append('\n');
    if (problem.location().isPresent() && !problem.sourceLine().isEmpty()) {
      quote(problem.location().get(), problem.sourceLine().codePoints().toArray(), text);
    }
    for (String note : problem.notes()) {
      text.append("  ").append(Words.inert(note)).append('\n');
    }
    return text.toString();
  }

  /** Tabs are repeated under the line, so that the caret is right at any tab width. */
  static void quote(Location place, int[] line, StringBuilder text) {
    int start = Math.min(place.col() - 1, line.length);
    int first = Math.max(0, start - MAX_SHOWN_BEFORE);
    int last = Math.min(line.length, start + MAX_SHOWN_AFTER);
    int end = place.endLine() == place.line() ? Math.min(place.endCol() - 1, last) : last;
    String number = Integer.toString(place.line());
    StringBuilder carets = new StringBuilder(first > 0 ? " " : "");
    text.append("  ").append(number).append(" | ").append(first > 0 ? "…" : "");
    for (int i = first; i < last; i++) {
      text.append(line[i] == '\t' ? "\t" : Words.inert(Character.toString(line[i])));
      if (i < start) {
        carets.append(line[i] == '\t' ? '\t' : ' ');
      }
    }
    text.append(last < line.length ? "…\n" : "\n");
    text.append("  ").append(" ".repeat(number.length())).append(" | ");
    text.append(carets).append("^".repeat(Math.max(1, end - start))).append('\n');
  }
}
