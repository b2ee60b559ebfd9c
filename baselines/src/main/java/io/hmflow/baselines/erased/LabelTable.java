package io.hmflow.baselines.erased;

import io.hmflow.core.Label;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** A set of labels for each point, or for each call, of a program. */
public final class LabelTable {
  private final Program program;
  private final Numbering rows;
  private final @Nullable RoaringBitmap[] sets;

  /** Most rows get the same label again and again, which this spares a search. */
  private final int[] lastAdded;

  public LabelTable(Program program, Numbering rows) {
    this.program = program;
    this.rows = rows;
    this.sets = new RoaringBitmap[rows.size()];
    this.lastAdded = new int[rows.size()];
    Arrays.fill(lastAdded, Term.NONE);
  }

  /** Adds a label to a row; nothing happens if either is {@link Term#NONE}. */
  public void add(int row, int label) {
    if (row == Term.NONE || lastAdded[row] == label || label == Term.NONE) {
      return;
    }
    RoaringBitmap set = sets[row];
    if (set == null) {
      set = new RoaringBitmap();
      sets[row] = set;
    }
    set.add(label);
    lastAdded[row] = label;
  }

  /** Whether adding the label would change nothing. */
  public boolean covers(int row, int label) {
    RoaringBitmap set = sets[row];
    return lastAdded[row] == label || label == Term.NONE || (set != null && set.contains(label));
  }

  /** The sorted labels of one of a module's points or calls. */
  public List<Label> get(String module, int index) {
    RoaringBitmap set = sets[rows.number(module, index)];
    return set == null ? List.of() : program.labels(set);
  }
}
