package io.hmflow.baselines.cfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final int NODES = 40;
  private static final int ELEMENTS = 12;

  /** {@code element ∈ watched ⇒ from ⊆ to}. */
  private record Conditional(int element, int watched, int from, int to) {}

  @Property(tries = 300, seed = "3")
  void agreesWithNaiveIteration(@ForAll long seed) {
    Random random = new Random(seed);
    Solver solver = new Solver(new Budget("test", Long.MAX_VALUE));
    List<Set<Integer>> expected = new ArrayList<>();
    for (int node = 0; node < NODES; node++) {
      int element = random.nextInt(ELEMENTS);
      solver.add(element, solver.newNode());
      expected.add(new TreeSet<>(Set.of(element)));
    }
    List<Conditional> conditionals =
        Stream.generate(() -> randomConditional(random, expected))
            .limit(random.nextInt(4 * NODES))
            .toList();

    for (Conditional conditional : conditionals) {
      impose(conditional, solver);
      if (random.nextInt(10) == 0) {
        solver.solve();
      } else if (random.nextInt(10) == 0) {
        solver.reorder();
      }
    }
    solver.solve();

    iterate(conditionals, expected);
    for (int node = 0; node < NODES; node++) {
      assertThat(IntSetTest.elements(solver.elements(node)))
          .containsExactlyElementsOf(expected.get(node));
    }
  }

  @Test
  void aConditionThatIsAddedLateMeetsEachElementOnce() {
    Solver solver = new Solver(new Budget("test", Long.MAX_VALUE));
    int node = solver.newNode();
    List<Integer> met = new ArrayList<>();
    solver.add(1, node);
    solver.forEachElement(
        node,
        element -> {
          if (element == 1) {
            solver.add(2, node);
            solver.forEachElement(node, met::add);
          }
        });

    solver.solve();

    assertThat(met).containsExactly(1, 2);
  }

  /** Half of the conditions hold from the start. */
  private static Conditional randomConditional(Random random, List<Set<Integer>> initial) {
    int watched = random.nextInt(NODES);
    int element =
        random.nextBoolean() ? initial.get(watched).iterator().next() : random.nextInt(ELEMENTS);
    return new Conditional(element, watched, random.nextInt(NODES), random.nextInt(NODES));
  }

  private static void impose(Conditional conditional, Solver solver) {
    solver.forEachElement(
        conditional.watched(),
        element -> {
          if (element == conditional.element()) {
            solver.include(conditional.from(), conditional.to());
          }
        });
  }

  private static void iterate(List<Conditional> conditionals, List<Set<Integer>> sets) {
    boolean hasChanged = true;
    while (hasChanged) {
      hasChanged = false;
      for (Conditional conditional : conditionals) {
        if (sets.get(conditional.watched()).contains(conditional.element())) {
          hasChanged |= sets.get(conditional.to()).addAll(sets.get(conditional.from()));
        }
      }
    }
  }
}
