package io.hmflow.analyzer.query;

import io.hmflow.analyzer.Problems;
import io.hmflow.api.Procedure;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The call graph's vertices for one module: which procedure a label is, and which holds a place.
 */
final class Procedures {
  // Functions that desugaring invents are named after a keyword or construct, and count as the
  // procedure around them.
  private static final List<String> INVENTED = List.of(".do", ".comprehension");

  private final ModuleView view;
  private final boolean foldsLocals;
  private final Map<Name, SourceMap.BindingInfo> written = new HashMap<>();
  private final Map<Name, List<SourceMap.LabelInfo>> functionsIn = new HashMap<>();

  Procedures(ModuleView view, boolean foldsLocals) {
    this.view = view;
    this.foldsLocals = foldsLocals;
    for (SourceMap.BindingInfo binding : view.summary().sourceMap().bindings()) {
      if (binding.kind() != SourceMap.BindingKind.LOCAL) {
        written.put(binding.owner(), binding);
      }
    }
    for (SourceMap.LabelInfo label : view.summary().sourceMap().labels()) {
      if (label.kind() == SourceMap.LabelKind.FUNCTION && !isInvented(label)) {
        functionsIn.computeIfAbsent(label.owner(), unused -> new ArrayList<>()).add(label);
      }
    }
  }

  /** The top-level bindings that the user wrote. */
  Set<Name> writtenBindings() {
    return written.keySet();
  }

  /** Whether a written binding is defined by equations with parameters. */
  boolean isFunction(Name binding) {
    return functionsIn.getOrDefault(binding, List.of()).stream().anyMatch(this::isTopLevel);
  }

  Procedure ofLabel(SourceMap.LabelInfo label) {
    if (isInvented(label)) {
      return around(label.span(), label.owner());
    }
    return foldsLocals || isTopLevel(label)
        ? ofBinding(label.owner(), label.span())
        : procedure(label.name(), label.span(), label.owner());
  }

  Procedure around(Span place, Name owner) {
    SourceMap.LabelInfo innermost = null;
    for (SourceMap.LabelInfo function : functionsIn.getOrDefault(owner, List.of())) {
      if (function.span().encloses(place)
          && (innermost == null || innermost.span().encloses(function.span()))) {
        innermost = function;
      }
    }
    return innermost == null ? ofBinding(owner, place) : ofLabel(innermost);
  }

  Procedure ofWritten(Name binding) {
    SourceMap.BindingInfo info = Objects.requireNonNull(written.get(binding));
    return procedure(info.name(), info.span(), binding);
  }

  /** A generated binding is placed at its first function, or else at {@code fallback}. */
  private Procedure ofBinding(Name binding, Span fallback) {
    if (written.containsKey(binding)) {
      return ofWritten(binding);
    }
    List<SourceMap.LabelInfo> functions = functionsIn.getOrDefault(binding, List.of());
    Span span = functions.isEmpty() ? fallback : functions.get(0).span();
    return procedure(binding.toString(), span, binding);
  }

  private Procedure procedure(String name, Span span, Name owner) {
    return new Procedure(
        name, Optional.of(Problems.locationOf(span)), view.isLibrary(), view.isReachable(owner));
  }

  private boolean isTopLevel(SourceMap.LabelInfo label) {
    SourceMap.BindingInfo owner = written.get(label.owner());
    return owner == null || owner.name().equals(label.name());
  }

  private static boolean isInvented(SourceMap.LabelInfo label) {
    return INVENTED.stream().anyMatch(label.name()::endsWith);
  }
}
