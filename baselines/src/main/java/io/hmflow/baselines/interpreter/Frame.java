package io.hmflow.baselines.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays out the variables of one function or suspension: it captures only those that it uses. */
final class Frame {
  private final @Nullable Frame outer;
  private final Map<Integer, Integer> slots = new HashMap<>();
  private final List<Integer> capturedFrom = new ArrayList<>();
  private final List<Integer> capturedInto = new ArrayList<>();
  private int size;

  Frame() {
    this.outer = null;
  }

  Frame(Frame outer) {
    this.outer = outer;
  }

  /** A slot for a value without a name. */
  int temporary() {
    return size++;
  }

  int bind(int variable) {
    slots.put(variable, size);
    return size++;
  }

  int slotOf(int variable) {
    Integer slot = slots.get(variable);
    if (slot != null) {
      return slot;
    }
    capturedFrom.add(Objects.requireNonNull(outer, "a variable is unbound").slotOf(variable));
    capturedInto.add(size);
    return bind(variable);
  }

  /** Closes the layout, once all of the body is compiled. */
  Code finish(Node body) {
    return new Code(body, size, toArray(capturedFrom), toArray(capturedInto));
  }

  private static int[] toArray(List<Integer> slots) {
    return slots.stream().mapToInt(Integer::intValue).toArray();
  }
}
