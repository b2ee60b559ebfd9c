package io.hmflow.infer.support;

import io.hmflow.core.Lists;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** Suggests what a misspelt name may have been meant as. */
public final class Spelling {
  private static final int MOST_SUGGESTIONS = 3;

  private Spelling() {}

  /** A note that names the nearest candidates, or no note if none is near. */
  public static String[] hint(String written, Collection<String> candidates) {
    int allowed = written.length() < 3 ? 0 : Math.min(3, (written.length() + 2) / 4);
    SortedSet<String> nearest = new TreeSet<>();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - written.length()) <= allowed
          && !candidate.equals(written)) {
        int distance =
            distance(written.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < allowed) {
          allowed = distance;
          nearest.clear();
        }
        if (distance == allowed) {
          nearest.add(candidate);
        }
      }
    }
    List<String> shown =
        Lists.map(nearest, Reporter::quote).subList(0, Math.min(MOST_SUGGESTIONS, nearest.size()));
    return shown.isEmpty()
        ? new String[0]
        : new String[] {"did you mean " + String.join(" or ", shown) + "?"};
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int distance(String from, String to) {
    int[] beforePrevious = new int[to.length() + 1];
    int[] previous = new int[to.length() + 1];
    Arrays.setAll(previous, column -> column);
    for (int row = 1; row <= from.length(); row++) {
      int[] current = new int[to.length() + 1];
      current[0] = row;
      for (int column = 1; column <= to.length(); column++) {
        int replace =
            previous[column - 1] + (from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1);
        current[column] = Math.min(replace, 1 + Math.min(previous[column], current[column - 1]));
        if (row > 1
            && column > 1
            && from.charAt(row - 1) == to.charAt(column - 2)
            && from.charAt(row - 2) == to.charAt(column - 1)) {
          current[column] = Math.min(current[column], beforePrevious[column - 2] + 1);
        }
      }
      beforePrevious = previous;
      previous = current;
    }
    return previous[to.length()];
  }
}
