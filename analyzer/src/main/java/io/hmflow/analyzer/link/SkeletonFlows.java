package io.hmflow.analyzer.link;

import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.flow.summary.Skeleton;
import io.hmflow.solver.Digraph;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What a program's linked skeletons tell. Safe for concurrent use. */
public final class SkeletonFlows {
  private final Map<String, SkeletonLinker.Part> parts;
  private final Solution solution;
  private final Reachability reachability;
  private final Map<String, Digraph> solvedCalls = new ConcurrentHashMap<>();

  SkeletonFlows(
      Map<String, SkeletonLinker.Part> parts, Solution solution, Reachability reachability) {
    this.parts = parts;
    this.solution = solution;
    this.reachability = reachability;
  }

  public boolean isReachable(Name binding) {
    SkeletonLinker.Part part = parts.get(binding.module());
    return part != null
        && reachability.isReached(part.firstBinding() + part.skeleton().indexOf(binding));
  }

  /** A call's targets, unless they depend on what skeletons leave out. */
  public Optional<List<Label>> targets(String module, int call) {
    Digraph calls = solvedCalls.get(module);
    if (calls == null) {
      calls = solveCallsOf(module);
    }
    List<Label> targets = solution.functionsAt(calls.successors(call));
    // It sorts before every other label.
    boolean isPartial = !targets.isEmpty() && targets.get(0).index() == Skeleton.LEFT_OUT;
    return isPartial ? Optional.empty() : Optional.of(targets);
  }

  /** A module at a time, so that threads that report on different modules seldom wait. */
  private synchronized Digraph solveCallsOf(String module) {
    SkeletonLinker.Part part = parts.get(module);
    IntArray own = part == null ? IntArray.EMPTY : part.skeleton().calls();
    IntList pairs = new IntList(own.size());
    for (int i = 0; part != null && i < own.size(); i += 2) {
      pairs.addPair(own.get(i), part.firstNode() + own.get(i + 1));
      solution.solve(pairs.last());
    }
    return solvedCalls.computeIfAbsent(module, unused -> Digraph.of(pairs));
  }
}
