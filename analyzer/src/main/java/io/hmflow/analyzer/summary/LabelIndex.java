package io.hmflow.analyzer.summary;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a report needs to know of a module's labels without reading them. Like an {@link Outline},
 * it follows from the source map.
 *
 * @param functions the labels that are functions
 * @param ranks for each label, its place in the order of {@link io.hmflow.api.Value}s. Labels that
 *     give equal values share one
 * @param forwardingCalls for each label, the call to which its function only passes its argument
 *     on, or {@link SourceMap#NONE}
 */
public record LabelIndex(IntArray functions, IntArray ranks, IntArray forwardingCalls) {
  static LabelIndex of(SourceMap map) {
    List<SourceMap.LabelInfo> labels = List.copyOf(map.labels());
    Map<Name, Integer> forwarders = forwarders(map.calls());
    IntList functions = new IntList();
    IntList forwardingCalls = new IntList(labels.size());
    for (int index = 0; index < labels.size(); index++) {
      SourceMap.LabelInfo label = labels.get(index);
      int call = SourceMap.NONE;
      if (label.kind() == SourceMap.LabelKind.FUNCTION) {
        functions.add(index);
        call = forwarders.getOrDefault(label.owner(), SourceMap.NONE);
      }
      boolean forwards = call != SourceMap.NONE && label.name().equals(label.owner().toString());
      forwardingCalls.add(forwards ? call : SourceMap.NONE);
    }
    return new LabelIndex(functions.freeze(), ranksOf(labels), forwardingCalls.freeze());
  }

  private static Map<Name, Integer> forwarders(List<SourceMap.CallInfo> calls) {
    Map<Name, Integer> forwarders = new HashMap<>();
    for (int index = 0; index < calls.size(); index++) {
      SourceMap.CallInfo call = calls.get(index);
      if (call.kind() == SourceMap.CallKind.FORWARD) {
        forwarders.put(call.owner(), index);
      }
    }
    return forwarders;
  }

  private static IntArray ranksOf(List<SourceMap.LabelInfo> labels) {
    int[] ranks = new int[labels.size()];
    int rank = -1;
    SourceMap.LabelInfo last = null;
    for (int index : Lists.sortedIndices(labels, LabelIndex::compare)) {
      if (last == null || compare(last, labels.get(index)) != 0) {
        rank++;
      }
      last = labels.get(index);
      ranks[index] = rank;
    }
    return IntArray.owning(ranks);
  }

  private static int compare(SourceMap.LabelInfo first, SourceMap.LabelInfo second) {
    int order = first.span().compareTo(second.span());
    order = order != 0 ? order : first.name().compareTo(second.name());
    return order != 0 ? order : first.kind().compareTo(second.kind());
  }

  static void write(RecordWriter out, LabelIndex index) {
    out.numbers(index.functions).numbers(index.ranks).numbers(index.forwardingCalls);
  }

  static LabelIndex read(RecordReader in) {
    return new LabelIndex(in.numbers(), in.numbers(), in.numbers());
  }
}
