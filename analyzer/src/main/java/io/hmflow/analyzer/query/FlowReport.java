package io.hmflow.analyzer.query;

import io.hmflow.analyzer.DeepStack;
import io.hmflow.analyzer.Problems;
import io.hmflow.analyzer.Workers;
import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.build.Build;
import io.hmflow.analyzer.check.Checks;
import io.hmflow.analyzer.check.LinkedProgram;
import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.CallEdge;
import io.hmflow.api.Expression;
import io.hmflow.api.Finding;
import io.hmflow.api.FlowPath;
import io.hmflow.api.GraphOption;
import io.hmflow.api.Location;
import io.hmflow.api.Problem;
import io.hmflow.api.Procedure;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import io.hmflow.api.SourceModule;
import io.hmflow.api.Value;
import io.hmflow.core.Label;
import io.hmflow.core.Lists;
import io.hmflow.core.SourceMap;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** The API's view of solved programs. */
public final class FlowReport implements Program {
  private static final int MODULES_WORTH_THREADS = 8;

  private final Build build;
  private final List<SolvedProgram> programs;
  private final Map<ModuleSummary, ModuleView> views = new LinkedHashMap<>();
  private final List<ModuleView> reported;
  private @Nullable Map<Value, List<Call>> callers;

  /** {@code programs} are the build's, solved by whichever analysis. */
  public FlowReport(
      Build build, List<SolvedProgram> programs, Predicate<ModuleSummary> isReported) {
    this.build = build;
    this.programs = programs;
    Map<ModuleSummary, List<ModuleView.Within>> sharing = new HashMap<>();
    for (SolvedProgram program : programs) {
      ModuleView.Within within = new ModuleView.Within(program, new HashMap<>());
      for (ModuleSummary module : program.assembly().modules().values()) {
        List<ModuleView.Within> all = sharing.computeIfAbsent(module, unused -> new ArrayList<>());
        all.add(within);
        ModuleView view = views.computeIfAbsent(module, unused -> new ModuleView(module, all));
        within.views().put(module.name(), view);
      }
    }
    this.reported =
        views.values().stream()
            .filter(view -> isReported.test(view.summary()))
            .sorted(FlowReport::compareByName)
            .toList();
  }

  private static int compareByName(ModuleView first, ModuleView second) {
    int order = first.summary().name().compareTo(second.summary().name());
    return order != 0 ? order : first.summary().file().compareTo(second.summary().file());
  }

  /** The report on the user's modules. */
  public static FlowReport of(Build build, Function<Assembly, SolvedProgram> analysis) {
    Predicate<ModuleSummary> isReported = module -> module.role() == ModuleSummary.Role.USER;
    try (Workers pool = new Workers(1)) {
      // Linking has one thread, and outlines do not wait for it.
      if (build.threads() > 1) {
        pool.execute(() -> prepareModules(build, isReported));
      }
      return new FlowReport(build, Lists.map(build.programs(), analysis), isReported);
    }
  }

  private static void prepareModules(Build build, Predicate<ModuleSummary> isReported) {
    for (Assembly program : build.programs()) {
      Lists.filter(program.modules().values(), isReported).forEach(ModuleSummary::prepareForReport);
    }
  }

  /** The report on the user's modules, by flow types. */
  public static FlowReport of(Build build) {
    return of(build, program -> new SolvedProgram(program, program.link()));
  }

  /** The report on one module, as if it were all that is given. */
  public static FlowReport ofModule(Assembly program, ModuleSummary module) {
    Assembly around = program.around(module);
    Build build = new Build(List.of(around), List.of(module), Set.of(), List.of(), 1);
    return new FlowReport(
        build, List.of(new SolvedProgram(around, around.link(module::equals))), module::equals);
  }

  /** The summaries that it reports on. */
  public Build build() {
    return build;
  }

  @Override
  public List<SourceModule> modules() {
    return reported.stream()
        .map(ModuleView::summary)
        .map(each -> new SourceModule(each.name(), each.file(), build.reused().contains(each)))
        .toList();
  }

  @Override
  public List<Binding> bindings() {
    return new Concatenation<>(Lists.map(reported, ModuleView::bindings));
  }

  @Override
  public List<Binding> reachableBindings() {
    return bindings().stream().filter(Binding::isReachable).toList();
  }

  @Override
  public List<Call> calls() {
    return overModules(ModuleView::calls);
  }

  @Override
  public List<Expression> expressions() {
    return overModules(view -> Lists.map(view.pointsInOrder(), view::expression));
  }

  @Override
  public Optional<Expression> expressionAt(String file, int line, int col) {
    return pointAt(file, line, col).map(point -> point.view().expression(point.index()));
  }

  /** An expression of a module. */
  private record Point(ModuleView view, int index, Location location) {}

  private Optional<Point> pointAt(String file, int line, int col) {
    List<Point> around = new ArrayList<>();
    for (ModuleView view : reported) {
      List<SourceMap.PointInfo> points = view.summary().sourceMap().points();
      for (int index = 0; index < points.size(); index++) {
        Location location = Problems.locationOf(points.get(index).span());
        if (location.contains(file, line, col)) {
          around.add(new Point(view, index, location));
        }
      }
    }
    return around.stream().max(Comparator.comparing(Point::location));
  }

  @Override
  public Optional<Call> callAt(String file, int line, int col) {
    return reported.stream()
        .flatMap(view -> view.calls().stream())
        .filter(call -> !call.isImplicit() && call.location().contains(file, line, col))
        .max(Comparator.comparing(Call::location));
  }

  @Override
  public List<Value> functions() {
    return overModules(view -> functionsOf(view, false));
  }

  @Override
  public synchronized List<Call> callersOf(Value function) {
    if (callers == null) {
      List<Call> all = new ArrayList<>(calls());
      views.values().stream()
          .filter(ModuleView::isLibrary)
          .forEach(view -> all.addAll(view.calls()));
      callers = new HashMap<>();
      for (Call call : all) {
        for (Value target : call.isReachable() ? call.targets() : List.<Value>of()) {
          callers.computeIfAbsent(target, unused -> new ArrayList<>()).add(call);
        }
      }
    }
    return List.copyOf(callers.getOrDefault(function, List.of()));
  }

  @Override
  public List<Call> singleTargetCalls() {
    return calls().stream().filter(call -> call.isReachable() && call.hasSingleTarget()).toList();
  }

  @Override
  public List<Value> functionsWithKnownCallers() {
    Set<Value> escaping = new HashSet<>();
    for (SolvedProgram program : programs) {
      if (program.linked().isEmpty()) {
        return List.of();
      }
      for (Label label : program.linked().get().calledFromOutside()) {
        program
            .homeOf(label)
            .map(views::get)
            .ifPresent(view -> escaping.add(view.value(label.index())));
      }
    }
    return overModules(view -> functionsOf(view, true)).stream()
        .filter(function -> !escaping.contains(function))
        .toList();
  }

  @Override
  public List<FlowPath> explain(String file, int line, int col) {
    return pointAt(file, line, col)
        .map(point -> point.view().pathsTo(point.index()))
        .orElse(List.of());
  }

  @Override
  public List<Expression> expressionsHolding(Value value) {
    return expressions().stream()
        .filter(expression -> expression.values().contains(value))
        .toList();
  }

  @Override
  public List<Finding> findings(Set<Rule> rules) {
    List<LinkedProgram> linked = new ArrayList<>();
    for (SolvedProgram program : programs) {
      program.linked().ifPresent(flows -> linked.add(new LinkedProgram(program.assembly(), flows)));
    }
    return Checks.findings(rules, reported.stream().map(ModuleView::summary).toList(), linked);
  }

  @Override
  public Graph<Procedure, CallEdge> callGraph(GraphOption... options) {
    return new CallGraphBuilder(Set.copyOf(List.of(options))).build(reported, views.values());
  }

  @Override
  public List<Problem> skippedProblems() {
    return build.skippedProblems();
  }

  /**
   * A method that only forwards is not listed at its indirect calls, so its callers are not all
   * told.
   */
  private static List<Value> functionsOf(ModuleView view, boolean needsCallers) {
    SortedSet<Value> functions = new TreeSet<>();
    IntArray labels = view.summary().labelIndex().functions();
    for (int i = 0; i < labels.size(); i++) {
      int label = labels.get(i);
      if (!needsCallers
          || (view.isReachable(view.summary().sourceMap().labels().get(label).owner())
              && view.forwardingCall(label) == SourceMap.NONE)) {
        functions.add(view.value(label));
      }
    }
    return List.copyOf(functions);
  }

  private <T> List<T> overModules(Function<ModuleView, List<T>> part) {
    return new Concatenation<>(eachModule(part));
  }

  Collection<ModuleView> views() {
    return views.values();
  }

  List<ModuleView> reported() {
    return reported;
  }

  <T> List<T> eachModule(Function<ModuleView, T> part) {
    return DeepStack.map(
        reported, reported.size() < MODULES_WORTH_THREADS ? 1 : build.threads(), part);
  }
}
