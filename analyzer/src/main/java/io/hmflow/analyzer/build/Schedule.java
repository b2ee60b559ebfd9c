package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Analyses each module of an import graph as soon as its imports are done. */
final class Schedule {
  private final BuildPlan plan;
  private final ImportErrors errors;
  private final Map<ModuleNode, CompletableFuture<Analysed>> results = new LinkedHashMap<>();
  private final Map<ModuleNode, Map<String, ModuleNode>> programOf = new HashMap<>();

  private Schedule(BuildPlan plan, ImportErrors errors) {
    this.plan = plan;
    this.errors = errors;
  }

  /** The result for each module, in the graph's order. */
  static Map<ModuleNode, Analysed> run(
      ImportGraph graph, ImportErrors errors, BuildPlan plan, Workers pool) {
    return new Schedule(plan, errors).run(graph, pool);
  }

  private Map<ModuleNode, Analysed> run(ImportGraph graph, Workers pool) {
    for (Map<String, ModuleNode> program : graph.programs()) {
      program.values().forEach(module -> programOf.putIfAbsent(module, program));
    }
    // Nothing starts until the tables that the tasks read are complete.
    CompletableFuture<Boolean> start = new CompletableFuture<>();
    for (ModuleNode module : graph.modules()) {
      List<CompletableFuture<?>> before = new ArrayList<>(List.of(start));
      module.imports().values().forEach(imported -> before.add(resultOf(imported)));
      results.put(
          module,
          CompletableFuture.allOf(before.toArray(new CompletableFuture<?>[0]))
              .thenApplyAsync(unused -> analyse(module), pool));
    }
    start.complete(true);
    Map<ModuleNode, Analysed> done = new LinkedHashMap<>();
    results.forEach((module, result) -> done.put(module, pool.await(result)));
    return done;
  }

  private Analysed analyse(ModuleNode module) {
    Map<String, ModuleNode> program = programOf.get(module);
    if (program == null) {
      // Its name is taken, which has been reported.
      return Analysed.failed(Optional.empty(), List.of());
    }
    boolean importsAreSound = errors.of(module).isEmpty();
    for (ModuleNode imported : module.imports().values()) {
      importsAreSound &= resultOf(imported).join().summary().isPresent();
    }
    return new ModuleAnalysis(module, plan, name -> visibleFrom(module, program, name))
        .run(importsAreSound);
  }

  private Optional<Analysed> visibleFrom(
      ModuleNode module, Map<String, ModuleNode> program, String name) {
    // An import that is missing, or was cut from a cycle, must not be found by another way.
    ModuleNode other =
        module.importNames().contains(name) ? module.imports().get(name) : program.get(name);
    return other == null || !resultOf(other).isDone()
        ? Optional.empty()
        : Optional.of(resultOf(other).join());
  }

  private CompletableFuture<Analysed> resultOf(ModuleNode module) {
    return Objects.requireNonNull(results.get(module));
  }
}
