package io.hmflow.infer.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  @Test
  void agreesWithAnotherAlgorithmAndPutsWhatIsUsedFirst() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int size = 1 + random.nextInt(20);
      Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
      IntStream.range(0, size).forEach(graph::addVertex);
      for (int edges = random.nextInt(2 * size); edges > 0; edges--) {
        graph.addEdge(random.nextInt(size), random.nextInt(size));
      }

      List<List<Integer>> components =
          Components.of(size, node -> Graphs.successorListOf(graph, node));

      List<Set<Integer>> asSets = Lists.map(components, Set::copyOf);
      assertThat(asSets)
          .containsExactlyInAnyOrderElementsOf(
              new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets());
      Set<Integer> sofar = new HashSet<>();
      for (List<Integer> component : components) {
        sofar.addAll(component);
        component.forEach(
            node -> assertThat(sofar).containsAll(Graphs.successorListOf(graph, node)));
      }
    }
  }
}
