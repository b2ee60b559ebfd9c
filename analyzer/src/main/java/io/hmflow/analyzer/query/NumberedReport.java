package io.hmflow.analyzer.query;

import io.hmflow.analyzer.ListView;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Value;
import io.hmflow.core.Lists;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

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
    private final IntArray ranks;
    private final BitSet listedRanks = new BitSet();
    private final int[] labelOfRank;
    private final int[] idOfRank;

    Numbers(ModuleView view) {
      this.view = view;
      this.ranks = view.summary().labelIndex().ranks();
      this.labelOfRank = new int[ranks.size()];
      this.idOfRank = new int[ranks.size()];
    }

    void list(int label) {
      listedRanks.set(ranks.get(label));
      labelOfRank[ranks.get(label)] = label;
    }

    /** Gives the listed values. */
    List<Value> numberFrom(int firstId) {
      IntList labels = new IntList();
      for (int rank = listedRanks.nextSetBit(0);
          rank >= 0;
          rank = listedRanks.nextSetBit(rank + 1)) {
        idOfRank[rank] = firstId + labels.size();
        labels.add(labelOfRank[rank]);
      }
      return new ListView<>(labels.size(), index -> view.describe(labels.get(index)));
    }

    int idOf(int label) {
      return idOfRank[ranks.get(label)];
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
      IntArray functions = view.summary().labelIndex().functions();
      Numbers own = numbersOf(view);
      for (int i = 0; i < functions.size(); i++) {
        own.list(functions.get(i));
      }
    }
    assignIds(Lists.map(Lists.filter(report.views(), numbers::containsKey), this::numbersOf));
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
        numbersOf(home).list(lists.label(item));
      }
    }
    return hasOutside;
  }

  private Numbers numbersOf(ModuleView view) {
    return numbers.computeIfAbsent(view, Numbers::new);
  }

  /** The user's values first, each group by file. */
  private static int compareByPlace(Numbers first, Numbers second) {
    int order = Boolean.compare(first.view.isLibrary(), second.view.isLibrary());
    return order != 0 ? order : first.view.summary().file().compareTo(second.view.summary().file());
  }

  private void assignIds(List<Numbers> unsorted) {
    List<Numbers> modules = new ArrayList<>(unsorted);
    modules.sort(NumberedReport::compareByPlace);
    for (Numbers module : modules) {
      List<Value> own = module.numberFrom(idOfOutside);
      idOfOutside += own.size();
      values.add(own);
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
    int first = lists.start(list);
    int count = lists.end(list) - first;
    List<Integer> ids = Lists.generate(count, i -> idOf(lists, first + i));
    return count <= 1 ? ids : List.copyOf(new TreeSet<>(ids));
  }

  private int idOf(TargetLists lists, int item) {
    Numbers home = numbers.get(lists.home(item));
    return home == null ? idOfOutside : home.idOf(lists.label(item));
  }
}
