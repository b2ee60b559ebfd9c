package io.hmflow.analyzer.summary;

import io.hmflow.api.Location;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.solver.IntArray;
import io.hmflow.syntax.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A module's calls in source order, as a row of numbers each. As objects, a large program's would
 * be most of what a run holds.
 *
 * @param cells column after column, since neighbours in one differ little
 */
public record CallTable(
    int size, List<String> files, List<String> texts, List<Name> owners, IntArray cells) {
  // The columns. A span takes five: its file, and then its lines and columns.
  private static final int INDEX = 0;
  private static final int SPAN = 1;
  private static final int CALLEE = 6;
  private static final int CALLEE_TEXT = 11;
  private static final int IN = 12;
  private static final int OWNER = 13;
  private static final int KIND = 14;
  private static final int IS_IMPLICIT = 15;
  private static final int COLUMNS = 16;

  private static final List<SourceMap.CallKind> KINDS = List.of(SourceMap.CallKind.values());

  static CallTable of(List<SourceMap.CallInfo> unsorted) {
    List<SourceMap.CallInfo> calls = List.copyOf(unsorted);
    List<Integer> order =
        Lists.sortedIndices(calls, (first, second) -> first.span().compareTo(second.span()));
    Builder table = new Builder(calls.size());
    for (int index : order) {
      table.add(index, calls.get(index));
    }
    return table.build();
  }

  /** The call's index in the source map. */
  public int index(int row) {
    return cell(row, INDEX);
  }

  public Location location(int row) {
    return locationAt(row, SPAN);
  }

  public Location callee(int row) {
    return locationAt(row, CALLEE);
  }

  public String calleeText(int row) {
    return texts.get(cell(row, CALLEE_TEXT));
  }

  public String in(int row) {
    return texts.get(cell(row, IN));
  }

  /** An index of {@link #owners}. */
  public int owner(int row) {
    return cell(row, OWNER);
  }

  public SourceMap.CallKind kind(int row) {
    return KINDS.get(cell(row, KIND));
  }

  public boolean isImplicit(int row) {
    return cell(row, IS_IMPLICIT) != 0;
  }

  private Location locationAt(int row, int column) {
    return new Location(
        files.get(cell(row, column)),
        cell(row, column + 1),
        cell(row, column + 2),
        cell(row, column + 3),
        cell(row, column + 4));
  }

  private int cell(int row, int column) {
    return cells.get(column * size + row);
  }

  /** Fills the rows from the first. */
  private static final class Builder {
    private final Map<String, Integer> files = new LinkedHashMap<>();
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final Map<Name, Integer> owners = new LinkedHashMap<>();
    private final int size;
    private final int[] cells;
    private int row;

    Builder(int size) {
      this.size = size;
      this.cells = new int[COLUMNS * size];
    }

    void add(int index, SourceMap.CallInfo call) {
      set(INDEX, index);
      setSpan(SPAN, call.span());
      setSpan(CALLEE, call.callee());
      set(CALLEE_TEXT, numberIn(texts, call.calleeText()));
      set(IN, numberIn(texts, call.in()));
      set(OWNER, numberIn(owners, call.owner()));
      set(KIND, KINDS.indexOf(call.kind()));
      set(IS_IMPLICIT, call.isImplicit() ? 1 : 0);
      row++;
    }

    private void setSpan(int column, Span span) {
      set(column, numberIn(files, span.file()));
      set(column + 1, span.line());
      set(column + 2, span.col());
      set(column + 3, span.endLine());
      set(column + 4, span.endCol());
    }

    private void set(int column, int value) {
      cells[column * size + row] = value;
    }

    private static <T> int numberIn(Map<T, Integer> numbers, T item) {
      return numbers.computeIfAbsent(item, unused -> numbers.size());
    }

    CallTable build() {
      return new CallTable(
          size,
          List.copyOf(files.keySet()),
          List.copyOf(texts.keySet()),
          List.copyOf(owners.keySet()),
          IntArray.owning(cells));
    }
  }
}
