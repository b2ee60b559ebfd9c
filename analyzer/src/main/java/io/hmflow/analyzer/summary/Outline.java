package io.hmflow.analyzer.summary;

import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TypePrinter;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * What a report says of a module whatever its flows are, in the report's order. It follows from the
 * source map; the cache keeps it, since after an edit it would be most of the work.
 */
public record Outline(List<WrittenBinding> bindings, CallTable calls) {
  /** A {@link SourceMap.BindingInfo} with its type as text. */
  public record WrittenBinding(
      String name, SourceMap.BindingKind kind, String type, Span span, Name owner) {}

  static Outline of(SourceMap map) {
    List<WrittenBinding> bindings = new ArrayList<>();
    for (SourceMap.BindingInfo info : map.bindings()) {
      bindings.add(
          new WrittenBinding(
              info.name(), info.kind(), TypePrinter.print(info.type()), info.span(), info.owner()));
    }
    bindings.sort((first, second) -> first.span().compareTo(second.span()));
    return new Outline(List.copyOf(bindings), CallTable.of(map.calls()));
  }
}
