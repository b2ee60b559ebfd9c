package io.hmflow.baselines.erased;

import io.hmflow.core.CoreModule;
import io.hmflow.core.SourceMap;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Numbers one kind of a module's indices across all modules, in the order of the modules. */
public final class Numbering {
  private final Map<String, Integer> starts = new HashMap<>();
  private final TreeMap<Integer, String> owners = new TreeMap<>();
  private final int size;

  Numbering(int first, Collection<CoreModule> modules, ToIntFunction<SourceMap> count) {
    int next = first;
    for (CoreModule module : modules) {
      starts.put(module.name(), next);
      owners.put(next, module.name());
      next += count.applyAsInt(module.sourceMap());
    }
    size = next;
  }

  /** One more than the greatest number. */
  public int size() {
    return size;
  }

  /** The number of a module's index, or {@link Term#NONE} for {@link SourceMap#NONE}. */
  public int number(String module, int index) {
    int start = Objects.requireNonNull(starts.get(module), () -> "no module " + module);
    return index == SourceMap.NONE ? Term.NONE : start + index;
  }

  /** The module that holds a number, with the number of its index 0. */
  Map.Entry<Integer, String> owner(int number) {
    return owners.floorEntry(number);
  }
}
