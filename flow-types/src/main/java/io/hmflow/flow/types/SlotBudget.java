package io.hmflow.flow.types;

import io.hmflow.core.Builtins;
import io.hmflow.core.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Assigns the positions in a group's fields to a bounded number of slots. Merging is always sound.
 * Positions that hold no function merge first, since that leaves every call's targets as they are.
 */
final class SlotBudget {
  private static final int DATA_SLOTS = 16;
  private static final int FUNCTION_SLOTS = 96;

  private final List<Name> holds = new ArrayList<>();
  private final int[] slotOfPosition;

  /** {@code positions} has the type constructor of the values at each position. */
  SlotBudget(List<Name> positions) {
    slotOfPosition = new int[positions.size()];
    int dataPositions = positions.size() - Collections.frequency(positions, Builtins.FUNCTION);
    Map<Name, Integer> typeNumbers = new HashMap<>();
    Map<Integer, Integer> slotOfKey = new HashMap<>();
    int functions = 0;
    for (int position = 0; position < positions.size(); position++) {
      Name type = positions.get(position);
      int key;
      if (type.equals(Builtins.FUNCTION)) {
        key = DATA_SLOTS + functions++ % FUNCTION_SLOTS;
      } else if (dataPositions <= DATA_SLOTS) {
        key = position - functions;
      } else {
        typeNumbers.putIfAbsent(type, typeNumbers.size());
        key = Objects.requireNonNull(typeNumbers.get(type)) % DATA_SLOTS;
      }
      Integer slot = slotOfKey.putIfAbsent(key, holds.size());
      if (slot == null) {
        slot = holds.size();
        holds.add(type);
      } else if (!holds.get(slot).equals(type)) {
        holds.set(slot, Layout.MIXED);
      }
      slotOfPosition[position] = slot;
    }
  }

  int slotOf(int position) {
    return slotOfPosition[position];
  }

  /** The slots, whose variances are still to be found. */
  List<Layout.Slot> slots() {
    List<Layout.Slot> slots = new ArrayList<>();
    for (Name type : holds) {
      slots.add(new Layout.Slot(type, Variance.UNUSED));
    }
    return slots;
  }
}
