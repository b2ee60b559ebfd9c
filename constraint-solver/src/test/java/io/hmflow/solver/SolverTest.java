package io.hmflow.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final int NODES = 24;

  /** Two numbers below {@link #NODES}: an inclusion, or a variable and its label. */
  record Pair(int first, int second) {}

  @Provide
  Arbitrary<List<Pair>> pairs() {
    return Arbitraries.integers()
        .between(0, NODES * NODES - 1)
        .map(code -> new Pair(code / NODES, code % NODES))
        .list()
        .ofMaxSize(60);
  }

  @Property(tries = 500, seed = "1")
  void agreesWithNaiveReachability(
      @ForAll("pairs") List<Pair> inclusions, @ForAll("pairs") List<Pair> labels) {
    Solver solver = new Solver(digraph(inclusions), Solver.lowerBounds(digraph(labels)));
    for (int variable = 0; variable < NODES; variable++) {
      Set<Integer> reached = new HashSet<>();
      new BreadthFirstIterator<>(oracle(inclusions), variable).forEachRemaining(reached::add);
      int[] expected =
          labels.stream()
              .filter(label -> reached.contains(label.first()))
              .mapToInt(Pair::second)
              .distinct()
              .sorted()
              .toArray();
      assertThat(solver.valueOf(variable).toArray()).isEqualTo(expected);
    }
  }

  @Property(tries = 500, seed = "2")
  void findsTheSameComponentsAsKosaraju(@ForAll("pairs") List<Pair> edges) {
    List<Set<Integer>> found = new ArrayList<>();
    Condensation condensation =
        new Condensation(
            digraph(edges),
            members ->
                found.add(
                    IntStream.range(0, members.size())
                        .mapToObj(members::get)
                        .collect(Collectors.toSet())));
    IntStream.range(0, NODES).forEach(condensation::visit);
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            new KosarajuStrongConnectivityInspector<>(oracle(edges)).stronglyConnectedSets());
  }

  @Test
  void sharesOneSetAlongAChainTooLongForRecursion() {
    int length = 1_000_000;
    IntList chain = new IntList();
    IntStream.range(1, length).forEach(node -> chain.addPair(node, node - 1));
    LabelSet seed = LabelSet.of(7);
    Solver solver =
        new Solver(Digraph.of(length, chain), node -> node == 0 ? seed : LabelSet.EMPTY);
    assertThat(solver.valueOf(length - 1)).isSameAs(seed);
  }

  @Test
  void solvesOnlyWhatTheQueryNeeds() {
    List<Integer> asked = new ArrayList<>();
    Solver solver =
        new Solver(
            digraph(List.of(new Pair(0, 1), new Pair(2, 0))),
            node -> {
              asked.add(node);
              return LabelSet.of(node);
            });
    assertThat(solver.valueOf(0).toArray()).containsExactly(0, 1);
    assertThat(asked).containsExactlyInAnyOrder(0, 1);
  }

  private static Digraph digraph(List<Pair> pairs) {
    IntList edges = new IntList();
    pairs.forEach(pair -> edges.addPair(pair.first(), pair.second()));
    return Digraph.of(NODES, edges);
  }

  private static Graph<Integer, DefaultEdge> oracle(List<Pair> pairs) {
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, NODES).forEach(graph::addVertex);
    pairs.forEach(pair -> graph.addEdge(pair.first(), pair.second()));
    return graph;
  }
}
