package io.hmflow.analyzer.build;

import io.hmflow.analyzer.Workers;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.Lists;
import io.hmflow.infer.module.ModuleInterface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Analyses each module of an import graph as soon as it can be. Its type check needs only its
 * imports' interfaces, so that overlaps their flow inference; but no earlier work, or Core would
 * pile up.
 */
final class Schedule {
  private final BuildPlan plan;
  private final ImportErrors errors;
  private final Workers pool;
  private final Map<ModuleNode, Job> jobs = new LinkedHashMap<>();
  private final Map<ModuleNode, Map<String, ModuleNode>> programOf = new HashMap<>();

  // Nothing starts until the tables that the tasks read are complete.
  private final CompletableFuture<Boolean> start = new CompletableFuture<>();

  /**
   * The work on one module.
   *
   * @param early gives its interface, once only its own flows are left to infer
   */
  private record Job(
      CompletableFuture<Supplier<Optional<ModuleInterface>>> early,
      CompletableFuture<Analysed> result) {
    Optional<ModuleInterface> moduleInterface() {
      return result.isDone()
          ? result.join().moduleInterface()
          : early.getNow(Optional::empty).get();
    }

    Optional<ModuleSummary> summary() {
      return result.isDone() ? result.join().summary() : Optional.empty();
    }
  }

  private Schedule(BuildPlan plan, ImportErrors errors, Workers pool) {
    this.plan = plan;
    this.errors = errors;
    this.pool = pool;
  }

  /** The result for each module, in the graph's order. */
  static Map<ModuleNode, Analysed> run(
      ImportGraph graph, ImportErrors errors, BuildPlan plan, Workers pool) {
    return new Schedule(plan, errors, pool).run(graph);
  }

  private Map<ModuleNode, Analysed> run(ImportGraph graph) {
    for (Map<String, ModuleNode> program : graph.programs()) {
      program.values().forEach(module -> programOf.putIfAbsent(module, program));
    }
    graph.modules().forEach(module -> jobs.put(module, jobFor(module)));
    start.complete(true);
    if (plan.options().threads() > 1) {
      workAhead();
    }
    Map<ModuleNode, Analysed> done = new LinkedHashMap<>();
    jobs.forEach((module, job) -> done.put(module, pool.await(job.result())));
    return done;
  }

  /** After an edit, the other modules wait for one, so this thread does what would follow them. */
  private void workAhead() {
    plan.store().prepareToKeep();
    Job last = Lists.last(List.copyOf(jobs.values()));
    for (ModuleNode module : jobs.keySet()) {
      ModuleSummary stored = module.stored();
      if (stored != null
          && stored.role() == ModuleSummary.Role.USER
          && stored.hasSkeleton()
          && !last.result().isDone()) {
        stored.prepareForReport();
      }
    }
  }

  private Job jobFor(ModuleNode module) {
    ModuleAnalysis analysis =
        new ModuleAnalysis(
            module, plan, name -> interfaceFor(module, name), name -> summaryFor(module, name));
    CompletableFuture<?> imports = whenImports(module, Job::result);
    if (module.stored() != null || !programOf.containsKey(module)) {
      // Whether a summary still holds depends on its imports' flows too.
      CompletableFuture<Analysed> result =
          imports.thenApplyAsync(unused -> finish(module, analysis), pool);
      return new Job(result.thenApply(done -> done::moduleInterface), result);
    }
    CompletableFuture<Supplier<Optional<ModuleInterface>>> early = new CompletableFuture<>();
    Function<Optional<ModuleInterface>, Analysed> inferFlows =
        checked -> {
          early.complete(() -> checked);
          return finish(module, analysis);
        };
    CompletableFuture<Analysed> result =
        whenImports(module, Job::early)
            .thenComposeAsync(
                unused -> {
                  Optional<ModuleInterface> checked = analysis.check();
                  return imports.isDone()
                      ? imports.thenApply(done -> inferFlows.apply(checked))
                      : imports.thenApplyAsync(done -> inferFlows.apply(checked), pool);
                },
                pool);
    return new Job(early, result);
  }

  private CompletableFuture<?> whenImports(
      ModuleNode module, Function<Job, CompletableFuture<?>> stage) {
    List<CompletableFuture<?>> before = new ArrayList<>(List.of(start));
    module.imports().values().forEach(imported -> before.add(stage.apply(jobOf(imported))));
    return CompletableFuture.allOf(before.toArray(new CompletableFuture<?>[0]));
  }

  private Analysed finish(ModuleNode module, ModuleAnalysis analysis) {
    if (!programOf.containsKey(module)) {
      // Its name is taken, which has been reported.
      return Analysed.failed(Optional.empty(), List.of());
    }
    boolean importsAreSound = errors.of(module).isEmpty();
    for (ModuleNode imported : module.imports().values()) {
      importsAreSound &= jobOf(imported).result().join().summary().isPresent();
    }
    return analysis.finish(importsAreSound);
  }

  private Optional<ModuleInterface> interfaceFor(ModuleNode module, String name) {
    return visibleFrom(module, name).flatMap(Job::moduleInterface);
  }

  private Optional<ModuleSummary> summaryFor(ModuleNode module, String name) {
    return visibleFrom(module, name).flatMap(Job::summary);
  }

  private Optional<Job> visibleFrom(ModuleNode module, String name) {
    // An import that is missing, or was cut from a cycle, must not be found by another way.
    Map<String, ModuleNode> known =
        module.importNames().contains(name)
            ? module.imports()
            : Objects.requireNonNull(programOf.get(module));
    return Optional.ofNullable(known.get(name)).map(this::jobOf);
  }

  private Job jobOf(ModuleNode module) {
    return Objects.requireNonNull(jobs.get(module));
  }
}
