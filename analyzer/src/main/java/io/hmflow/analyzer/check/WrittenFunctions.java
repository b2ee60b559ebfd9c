package io.hmflow.analyzer.check;

import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.syntax.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells a module's own functions and lambdas from methods and from those that are generated. */
final class WrittenFunctions {
  private record Local(Name owner, int variable) {}

  private final Set<Name> writtenOwners = new HashSet<>();
  private final Map<Span, String> functionNames = new HashMap<>();
  private final Map<Local, Span> localDefinitions = new HashMap<>();

  WrittenFunctions(SourceMap map) {
    for (SourceMap.PointInfo point : map.points()) {
      writtenOwners.add(point.owner());
    }
    for (SourceMap.BindingInfo binding : map.bindings()) {
      if (binding.kind() != SourceMap.BindingKind.METHOD) {
        functionNames.put(binding.span(), binding.name());
      }
      localDefinitions.put(new Local(binding.owner(), binding.variable()), binding.span());
    }
  }

  boolean has(SourceMap.LabelInfo label) {
    return label.kind() == SourceMap.LabelKind.FUNCTION
        && writtenOwners.contains(label.owner())
        && (isLambda(label) || label.name().equals(functionNames.get(label.span())));
  }

  /** The equations of a variable, if it has any. */
  Optional<Span> definitionOf(SourceFacts.UnreadVariable variable) {
    return Optional.ofNullable(localDefinitions.get(new Local(variable.owner(), variable.id())));
  }

  static boolean isLambda(SourceMap.LabelInfo label) {
    return label.name().endsWith(".lambda");
  }
}
