package io.hmflow.tests.benchmark.micro;

import io.hmflow.solver.Condensation;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntList;
import io.hmflow.solver.Solver;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The solver, and its search for components beside JGraphT's two. Like a flow graph, the random one
 * is sparse, its edges are mostly short, and it has many small cycles.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SolverBenchmark {
  private static final int NEIGHBOURHOOD = 50;

  @Param("100000")
  public int nodes;

  private final Graph<Integer, DefaultEdge> general = new DirectedPseudograph<>(DefaultEdge.class);
  private Digraph includes;
  private Digraph labels;

  @Setup
  public void prepare() {
    Random random = new Random(0);
    IntList edges = new IntList();
    IntList bounds = new IntList();
    IntStream.range(0, nodes).forEach(general::addVertex);
    for (int edge = 0; edge < nodes * 5 / 4; edge++) {
      int from = random.nextInt(nodes);
      int to =
          edge % 100 == 0
              ? random.nextInt(nodes)
              : Math.floorMod(from + random.nextInt(NEIGHBOURHOOD) - NEIGHBOURHOOD / 2, nodes);
      edges.addPair(from, to);
      general.addEdge(from, to);
    }
    for (int label = 0; label < nodes / 20; label++) {
      bounds.addPair(random.nextInt(nodes), label);
    }
    includes = Digraph.of(nodes, edges);
    labels = Digraph.of(nodes, bounds);
    if (components() != componentsByGabow()) {
      throw new IllegalStateException("the two sides are not doing the same work");
    }
  }

  @Benchmark
  public long solve() {
    Solver solver = new Solver(includes, Solver.lowerBounds(labels));
    long members = 0;
    for (int node = 0; node < nodes; node++) {
      members += solver.valueOf(node).size();
    }
    return members;
  }

  @Benchmark
  public int components() {
    IntList sizes = new IntList();
    Condensation condensation = new Condensation(includes, members -> sizes.add(members.size()));
    for (int node = 0; node < nodes; node++) {
      condensation.visit(node);
    }
    return sizes.size();
  }

  @Benchmark
  public int componentsByGabow() {
    return new GabowStrongConnectivityInspector<>(general).stronglyConnectedSets().size();
  }

  @Benchmark
  public int componentsByKosaraju() {
    return new KosarajuStrongConnectivityInspector<>(general).stronglyConnectedSets().size();
  }
}
