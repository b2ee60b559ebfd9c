package io.hmflow.analyzer.query;

import io.hmflow.api.Value;
import io.hmflow.core.Lists;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list of labels for each of a module's calls or expressions, in arrays and not as objects. */
final class TargetLists {
  private final List<@Nullable ModuleView> homes = new ArrayList<>();
  private final IntList labels = new IntList();
  private final IntList ends = new IntList();
  // Sorting is slow, so its results are kept.
  private final Map<Integer, List<Value>> sorted = new ConcurrentHashMap<>();

  /** Adds the next list. That is over before any other method is called. */
  void add(List<ModuleView.Target> targets) {
    for (int i = 0; i < targets.size(); i++) {
      homes.add(targets.get(i).home());
      labels.add(targets.get(i).label());
    }
    ends.add(labels.size());
  }

  /** Items are numbered through all the lists. */
  int itemCount() {
    return labels.size();
  }

  int start(int list) {
    return list == 0 ? 0 : ends.get(list - 1);
  }

  int end(int list) {
    return ends.get(list);
  }

  /** None for what comes from outside the program. */
  @Nullable ModuleView home(int item) {
    return homes.get(item);
  }

  int label(int item) {
    return labels.get(item);
  }

  /** Sorted, and each once. */
  List<Value> valuesOf(int list) {
    int first = start(list);
    int count = end(list) - first;
    IntFunction<Value> values = i -> valueAt(first + i);
    return count <= 1
        ? Lists.generate(count, values)
        : sorted.computeIfAbsent(
            list, unused -> List.copyOf(new TreeSet<>(Lists.generate(count, values))));
  }

  private Value valueAt(int item) {
    return new ModuleView.Target(home(item), label(item)).value();
  }
}
