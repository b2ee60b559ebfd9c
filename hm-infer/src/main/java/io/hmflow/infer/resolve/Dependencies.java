package io.hmflow.infer.resolve;

import io.hmflow.core.Lists;
import io.hmflow.infer.support.Components;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Records which bindings of one block use which, while they are resolved. */
final class Dependencies {
  private static final int OUTSIDE = -1;

  private final Map<Integer, Set<Integer>> uses = new HashMap<>();
  private final Map<Integer, Set<Integer>> usesWithoutSignature = new HashMap<>();
  private int current = OUTSIDE;

  /** What records a use of a variable that the {@code index}th binding defines. */
  Runnable use(int index, boolean hasSignature) {
    return () -> {
      if (current != OUTSIDE) {
        uses.computeIfAbsent(current, user -> new LinkedHashSet<>()).add(index);
        if (!hasSignature) {
          usesWithoutSignature.computeIfAbsent(current, user -> new LinkedHashSet<>()).add(index);
        }
      }
    };
  }

  /** Counts the uses that resolution meets as those of the {@code index}th binding. */
  Binding within(int index, Supplier<Binding> resolution) {
    current = index;
    Binding binding = resolution.get();
    current = OUTSIDE;
    return binding;
  }

  /** Each recursive set is split again without the uses that a signature answers. */
  List<Bindings> sort(List<Binding> bindings) {
    List<Bindings> sorted = new ArrayList<>();
    for (List<Integer> members :
        Components.of(bindings.size(), index -> uses.getOrDefault(index, Set.of()))) {
      List<List<Integer>> groups =
          Components.of(members.size(), member -> neededFirst(members, member));
      sorted.add(
          new Bindings(
              Lists.map(
                  groups, group -> Lists.map(group, member -> bindings.get(members.get(member))))));
    }
    return sorted;
  }

  private List<Integer> neededFirst(List<Integer> members, int member) {
    Set<Integer> used = usesWithoutSignature.getOrDefault(members.get(member), Set.of());
    return Lists.filter(
        Lists.map(used, index -> Collections.binarySearch(members, index)),
        position -> position >= 0);
  }
}
