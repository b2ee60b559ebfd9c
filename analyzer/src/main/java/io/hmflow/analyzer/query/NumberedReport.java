package io.hmflow.analyzer.query;

import io.hmflow.analyzer.ListView;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Value;
import io.hmflow.core.Lists;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import io.hmflow.solver.LabelSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A report whose values are listed once, and mentioned by their index in that list. It makes each
 * item as it is read, so that a large report is never whole in memory. Safe for concurrent use.
 */
public final class NumberedReport {
  private final FlowReport report;
  private final List<TargetLists> valuesOfPoints;
  private final Map<ModuleView, Numbers> numbers = new HashMap<>();
  private final List<List<Value>> values = new ArrayList<>();
  private int idOfOutside;

  /** A call or an expression without its values, and their ids in ascending order. */
  public record Numbered<T>(T item, List<Integer> ids) {}

  /** The ids of one module's labels. Labels that give equal values share one. */
  private static final class Numbers {
    private final ModuleView view;
    private final BitSet listed = new BitSet();
    private final IntList distinct = new IntList();
    private int[] ranks = {};
    private int firstId;

    Numbers(ModuleView view) {
      this.view = view;
    }

    Numbers sort() {
      int[] labels = listed.stream().toArray();
      List<Value> described = Lists.generate(labels.length, i -> view.describe(labels[i]));
      List<Integer> order = Lists.sortedIndices(described, Value::compareTo);
      ranks = new int[listed.length()];
      Value last = null;
      for (int index : order) {
        if (last == null || last.compareTo(described.get(index)) != 0) {
          distinct.add(labels[index]);
        }
        last = described.get(index);
        ranks[labels[index]] = distinct.size() - 1;
      }
      return this;
    }
  }

  /**
   * It lists the functions of the reported modules, and whatever their calls and expressions have.
   */
  public NumberedReport(FlowReport report, boolean hasExpressions) {
    this.report = report;
    this.valuesOfPoints =
        hasExpressions ? report.eachModule(ModuleView::valuesOfPoints) : List.of();
    boolean mentionsOutside = false;
    for (TargetLists lists :
        Lists.concat(report.eachModule(view -> view.calls().targets()), valuesOfPoints)) {
      mentionsOutside |= list(lists);
    }
    for (ModuleView view : report.reported()) {
      IntArray functions = view.summary().outline().functions();
      BitSet listed = numbersOf(view).listed;
      for (int i = 0; i < functions.size(); i++) {
        listed.set(functions.get(i));
      }
    }
    List<Numbers> modules =
        Lists.map(Lists.filter(report.views(), numbers::containsKey), this::numbersOf);
    assignIds(report.inParallel(modules, Numbers::sort));
    if (mentionsOutside) {
      values.add(List.of(ModuleView.OUTSIDE));
    }
  }

  /** Says whether something from outside the program is among the labels. */
  private boolean list(TargetLists lists) {
    boolean hasOutside = false;
    for (int item = 0; item < lists.itemCount(); item++) {
      ModuleView home = lists.home(item);
      if (home == null) {
        hasOutside = true;
      } else {
        numbersOf(home).listed.set(lists.label(item));
      }
    }
    return hasOutside;
  }

  private Numbers numbersOf(ModuleView view) {
    return numbers.computeIfAbsent(view, Numbers::new);
  }

  /** The user's values first, each group by file. */
  private void assignIds(List<Numbers> unsorted) {
    List<Numbers> modules = new ArrayList<>(unsorted);
    modules.sort(
        Comparator.comparing((Numbers module) -> module.view.isLibrary())
            .thenComparing(module -> module.view.summary().file()));
    for (Numbers module : modules) {
      module.firstId = idOfOutside;
      idOfOutside += module.distinct.size();
      values.add(
          new ListView<>(
              module.distinct.size(), rank -> module.view.describe(module.distinct.get(rank))));
    }
  }

  public List<Value> values() {
    return new Concatenation<>(values);
  }

  public List<Numbered<Call>> calls() {
    return new Concatenation<>(
        Lists.map(
            report.reported(),
            view -> {
              ReportedCalls calls = view.calls();
              return new ListView<>(
                  calls.size(),
                  call ->
                      new Numbered<>(
                          calls.withTargets(call, List.of()), idsOf(calls.targets(), call)));
            }));
  }

  public List<Numbered<Expression>> expressions() {
    return new Concatenation<>(
        Lists.zip(
            valuesOfPoints,
            report.reported(),
            (lists, view) -> {
              List<Integer> points = view.pointsInOrder();
              return new ListView<>(
                  points.size(),
                  i ->
                      new Numbered<>(
                          view.expression(points.get(i), List.of()), idsOf(lists, points.get(i))));
            }));
  }

  private List<Integer> idsOf(TargetLists lists, int list) {
    int[] ids = new int[lists.end(list) - lists.start(list)];
    for (int i = 0; i < ids.length; i++) {
      int item = lists.start(list) + i;
      Numbers home = numbers.get(lists.home(item));
      ids[i] = home == null ? idOfOutside : home.firstId + home.ranks[lists.label(item)];
    }
    int[] distinct = ids.length <= 1 ? ids : LabelSet.of(ids).toArray();
    return Lists.generate(distinct.length, i -> distinct[i]);
  }
}
