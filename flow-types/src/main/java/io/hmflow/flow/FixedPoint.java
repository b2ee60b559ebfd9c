package io.hmflow.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Grows the schemes of a module until each accounts for its body.
 *
 * <p>Note [Recursion]. Which bindings are recursive is not known beforehand: {@code show} for a
 * tree reaches itself through the needs of {@code show} for lists. And a recursive use may be at
 * another type. So every use instantiates a scheme, which starts empty. A unit is summarised after
 * those it uses; where a cycle prevents that, a scheme that grows sends its users round again. No
 * work is undone, because schemes and graphs only gain inclusions. Recursion is thus polymorphic in
 * flow, like any other use.
 */
final class FixedPoint {
  private final Simplifier simplifier = new Simplifier();
  private final Map<Unit, Progress> progress = new HashMap<>();
  private final PriorityQueue<Progress> revisits = new PriorityQueue<>();
  private int finishedCount;

  /** How far one unit has come. Revisits go in the order of first finishing: callees first. */
  private static final class Progress implements Comparable<Progress> {
    private final Unit unit;
    private boolean isStale;
    private boolean isIdle;
    private int rank;
    private int edgesAtLastSummary = -1;
    private int sizeAnnounced;

    Progress(Unit unit) {
      this.unit = unit;
    }

    @Override
    public int compareTo(Progress other) {
      return Integer.compare(rank, other.rank);
    }
  }

  /** Brings the unit and all that it uses up to date, as far as units in progress allow. */
  void settle(Unit unit) {
    if (progress.containsKey(unit)) {
      return;
    }
    Progress first = new Progress(unit);
    progress.put(unit, first);
    update(first);
    first.rank = finishedCount++;
    while (!revisits.isEmpty()) {
      update(revisits.remove());
    }
  }

  /** Has the unit looked at again. One that has not been started will see the change anyway. */
  void invalidate(Unit unit) {
    Progress state = progress.get(unit);
    if (state != null) {
      state.isStale = true;
      if (state.isIdle) {
        state.isIdle = false;
        revisits.add(state);
      }
    }
  }

  private void update(Progress state) {
    do {
      state.isStale = false;
      catchUp(state.unit);
      if (!state.isStale) {
        summarise(state);
      }
    } while (state.isStale);
    state.isIdle = true;
  }

  private void catchUp(Unit unit) {
    for (Unit child : unit.children()) {
      settle(child);
    }
    int edgesBefore = unit.graph().edgeCount();
    // Supplying a need adds sites.
    for (int i = 0; i < unit.sites().size(); i++) {
      Site site = unit.sites().get(i);
      Unit callee = site.scheme().unit();
      if (callee != null) {
        settle(callee);
      }
      site.catchUp();
    }
    if (unit.graph().edgeCount() != edgesBefore) {
      for (Unit outer = unit.parent(); outer != null; outer = outer.parent()) {
        invalidate(outer);
      }
    }
  }

  private void summarise(Progress state) {
    Unit unit = state.unit;
    if (state.edgesAtLastSummary != unit.graph().edgeCount()) {
      state.edgesAtLastSummary = unit.graph().edgeCount();
      simplifier.simplify(unit);
    }
    int size = unit.scheme().needs().size() + unit.scheme().inclusions().size();
    if (size != state.sizeAnnounced) {
      state.sizeAnnounced = size;
      for (Site use : unit.uses()) {
        invalidate(use.origin().unit());
      }
    }
  }
}
