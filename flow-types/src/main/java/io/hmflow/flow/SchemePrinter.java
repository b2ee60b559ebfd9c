package io.hmflow.flow;

import io.hmflow.core.DeclarationTable;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.Channel;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.types.FlowTypePrinter;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Writes a flow scheme for people, with its positions counted from one in reading order. */
public final class SchemePrinter {
  private final Signatures signatures;

  public SchemePrinter(DeclarationTable declarations) {
    this.signatures = new Signatures(declarations);
  }

  /**
   * The flow type, then a line for each need, then the inclusions.
   *
   * @param madeAt the names of the values that the binding itself puts at a position
   */
  public List<String> lines(FlowScheme frozen, IntFunction<List<String>> madeAt) {
    Scheme scheme = Scheme.thaw(frozen, signatures);
    Map<TypeVariable, String> names = new HashMap<>();
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    FlowTypePrinter printer =
        new FlowTypePrinter(
            variable -> names.computeIfAbsent(variable, unused -> variableName(names.size())),
            position -> numbers.computeIfAbsent(position, unused -> numbers.size() + 1));
    List<String> lines = new ArrayList<>();
    lines.add(printer.write(scheme.parts().get(0)));
    for (int i = 0; i < scheme.needs().size(); i++) {
      Need need = scheme.needs().get(i);
      String method = signatures.method(need.className(), need.method()).name().text();
      lines.add("needs " + method + " :: " + printer.write(scheme.parts().get(i + 1)));
    }
    numbers.forEach(
        (position, number) -> {
          List<String> sources = sourcesOf(position, frozen.inclusions(), numbers);
          List<String> made = madeAt.apply(position);
          if (!made.isEmpty()) {
            sources.add("{" + String.join(", ", made) + "}");
          }
          if (!sources.isEmpty()) {
            lines.add(number + " ⊇ " + String.join(" ∪ ", sources));
          }
        });
    lines.addAll(escapes(frozen.inclusions(), numbers));
    return lines;
  }

  private static List<String> sourcesOf(
      int position, IntArray inclusions, Map<Integer, Integer> numbers) {
    SortedSet<Integer> positions = new TreeSet<>();
    SortedSet<String> outside = new TreeSet<>();
    for (int i = 0; i < inclusions.size(); i += 2) {
      int from = inclusions.get(i);
      if (inclusions.get(i + 1) == position) {
        if (from < 0) {
          outside.add(outerName(~from));
        } else {
          positions.add(numbers.get(from));
        }
      }
    }
    List<String> sources = new ArrayList<>();
    positions.forEach(number -> sources.add(number.toString()));
    sources.addAll(outside);
    return sources;
  }

  private static Set<String> escapes(IntArray inclusions, Map<Integer, Integer> numbers) {
    Set<String> lines = new LinkedHashSet<>();
    for (int i = 0; i < inclusions.size(); i += 2) {
      if (inclusions.get(i + 1) < 0) {
        lines.add(outerName(~inclusions.get(i + 1)) + " ⊇ " + numbers.get(inclusions.get(i)));
      }
    }
    return lines;
  }

  private static String outerName(int node) {
    return node < Channel.NODES
        ? Channel.at(node).name().toLowerCase(Locale.ROOT).replace('_', '-')
        : "outer";
  }

  private static String variableName(int index) {
    int letters = 'z' - 'a' + 1;
    return (char) ('a' + index % letters)
        + (index < letters ? "" : String.valueOf(index / letters));
  }
}
