package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.LabelTable;
import io.hmflow.baselines.erased.Program;
import io.hmflow.baselines.erased.Term;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.roaringbitmap.RoaringBitmap;

/** The flows that an analysis found, merged over all contexts. */
final class Prediction implements Flows {
  private final Program program;
  private final Solver solver;
  private final Store store;
  private final Map<Integer, IntSet> nodesOfPoints = new HashMap<>();
  private final LabelTable targets;
  private final BitSet reached = new BitSet();

  Prediction(Program program, Solver solver, Store store) {
    this.program = program;
    this.solver = solver;
    this.store = store;
    this.targets = new LabelTable(program, program.calls());
  }

  void addValues(int point, int node) {
    if (point != Term.NONE) {
      nodesOfPoints.computeIfAbsent(point, unused -> new IntSet()).add(node);
    }
  }

  void addTarget(int call, int label) {
    targets.add(call, label);
  }

  void reach(int global) {
    reached.set(global);
  }

  @Override
  public List<Label> values(String module, int point) {
    RoaringBitmap labels = new RoaringBitmap();
    IntConsumer collect =
        number -> {
          int label = store.value(number).label();
          if (label != Term.NONE) {
            labels.add(label);
          }
        };
    nodesOfPoints
        .getOrDefault(program.points().number(module, point), new IntSet())
        .forEach(node -> solver.elements(node).forEach(collect));
    return program.labels(labels);
  }

  @Override
  public List<Label> targets(String module, int call) {
    return targets.get(module, call);
  }

  @Override
  public boolean isReachable(Name binding) {
    return reached.get(program.binding(binding));
  }
}
