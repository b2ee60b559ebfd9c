package io.hmflow.baselines.erased;

import io.hmflow.core.CoreModule;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Instance;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.roaringbitmap.RoaringBitmap;

/** The modules of a program, linked. A definition is erased when it is first asked for. */
public final class Program {
  /** The number of {@link Label#OUTSIDE}. */
  public static final int OUTSIDE = 0;

  private final SortedMap<String, CoreModule> modules = new TreeMap<>();
  private final DeclarationTable declarations =
      new DeclarationTable(name -> module(name).declarations());
  private final Shapes shapes = new Shapes(declarations);
  private final Numbering labels;
  private final Numbering points;
  private final Numbering calls;
  private final Map<Name, Integer> bindingIds = new HashMap<>();
  private final Map<Name, Integer> instanceIds = new HashMap<>();
  private final List<Supplier<Term>> erasers = new ArrayList<>();
  private final Map<Integer, Term> definitions = new HashMap<>();
  private int variableCount;
  private boolean hasMetCoercion;

  public Program(List<CoreModule> coreModules) {
    coreModules.forEach(module -> modules.put(module.name(), module));
    labels = new Numbering(OUTSIDE + 1, modules.values(), map -> map.labels().size());
    points = new Numbering(0, modules.values(), map -> map.points().size());
    calls = new Numbering(0, modules.values(), map -> map.calls().size());
    modules.values().forEach(this::link);
  }

  private void link(CoreModule module) {
    declarations.add(module.declarations());
    for (TopBinding binding : module.bindings()) {
      bindingIds.put(binding.name(), erasers.size());
      erasers.add(() -> new Eraser(this, module.name()).topLevel(binding.definition()));
    }
    for (Instance instance : module.declarations().instances()) {
      instanceIds.put(instance.name(), erasers.size());
      erasers.add(() -> new Eraser(this, module.name()).instance(instance));
    }
  }

  public CoreModule module(String name) {
    return Objects.requireNonNull(modules.get(name), () -> "no module " + name);
  }

  public Shapes shapes() {
    return shapes;
  }

  public Numbering points() {
    return points;
  }

  public Numbering calls() {
    return calls;
  }

  /** The id of a top-level binding. */
  public int binding(Name name) {
    return Objects.requireNonNull(bindingIds.get(name), () -> "no binding " + name);
  }

  /** The closed term that a global stands for; the same object at every call. */
  public Term definition(int global) {
    return definitions.computeIfAbsent(global, id -> erasers.get(id).get());
  }

  /** The label with this number. Numbers are ordered as their labels are. */
  public Label label(int number) {
    if (number == OUTSIDE) {
      return Label.OUTSIDE;
    }
    Map.Entry<Integer, String> owner = labels.owner(number);
    return new Label(owner.getValue(), number - owner.getKey());
  }

  /** The labels with these numbers, sorted. */
  public List<Label> labels(RoaringBitmap numbers) {
    return Arrays.stream(numbers.toArray()).mapToObj(this::label).toList();
  }

  /** What makes the values of a label other than {@link Label#OUTSIDE}. */
  public SourceMap.LabelInfo describe(Label label) {
    return module(label.module()).sourceMap().labels().get(label.index());
  }

  /** Whether a definition that was asked for may use a value at another type than it has. */
  public boolean hasMetCoercion() {
    return hasMetCoercion;
  }

  void meetCoercion() {
    hasMetCoercion = true;
  }

  int labelNumber(String module, int index) {
    return labels.number(module, index);
  }

  int instance(Name name) {
    return Objects.requireNonNull(instanceIds.get(name), () -> "no instance " + name);
  }

  DeclarationTable declarations() {
    return declarations;
  }

  int freshVariable() {
    return variableCount++;
  }
}
