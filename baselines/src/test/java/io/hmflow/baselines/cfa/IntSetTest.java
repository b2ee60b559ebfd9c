package io.hmflow.baselines.cfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IntSetTest {
  @Property(tries = 300, seed = "1")
  void addAllGivesTheUnionAndCollectsWhatIsNew(
      @ForAll Set<@IntRange(max = 2000) Integer> target,
      @ForAll Set<@IntRange(max = 2000) Integer> source,
      @ForAll Set<@IntRange(max = 2000) Integer> earlier) {
    IntSet union = setOf(target);
    IntSet added = setOf(earlier);

    union.addAll(setOf(source), added);

    assertThat(elements(union)).isEqualTo(sorted(target.stream(), source.stream()));
    assertThat(elements(added))
        .isEqualTo(sorted(earlier.stream(), source.stream().filter(n -> !target.contains(n))));
  }

  @Property(tries = 200, seed = "2")
  void withoutGivesTheDifference(
      @ForAll Set<@IntRange(max = 300) Integer> all,
      @ForAll Set<@IntRange(max = 300) Integer> removed) {
    IntSet rest = setOf(all).without(setOf(removed));

    assertThat(elements(rest))
        .isEqualTo(all.stream().filter(n -> !removed.contains(n)).sorted().toList());
    assertThat(rest.isEmpty()).isEqualTo(removed.containsAll(all));
  }

  static List<Integer> elements(IntSet set) {
    List<Integer> elements = new ArrayList<>();
    set.forEach(elements::add);
    return elements;
  }

  private static IntSet setOf(Set<Integer> elements) {
    IntSet set = new IntSet();
    elements.forEach(set::add);
    return set;
  }

  private static List<Integer> sorted(Stream<Integer> first, Stream<Integer> second) {
    return Stream.concat(first, second).distinct().sorted().toList();
  }
}
