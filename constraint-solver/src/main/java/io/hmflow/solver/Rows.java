package io.hmflow.solver;

/**
 * Rows of ints of any lengths, in two arrays.
 *
 * @param ends for each row, the index in {@code items} after its last
 */
public record Rows(IntArray ends, IntArray items) {
  public int start(int row) {
    return row == 0 ? 0 : ends.get(row - 1);
  }

  public int end(int row) {
    return ends.get(row);
  }

  public int length(int row) {
    return end(row) - start(row);
  }

  public int item(int index) {
    return items.get(index);
  }

  /** Gathers rows one after another. */
  public static final class Builder {
    private final IntList ends = new IntList();
    private final IntList items = new IntList();

    public void add(int item) {
      items.add(item);
    }

    public void endRow() {
      ends.add(items.size());
    }

    public void addRow(IntArray row) {
      for (int i = 0; i < row.size(); i++) {
        add(row.get(i));
      }
      endRow();
    }

    public Rows build() {
      return new Rows(ends.freeze(), items.freeze());
    }
  }
}
