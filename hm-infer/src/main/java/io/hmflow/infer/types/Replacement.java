package io.hmflow.infer.types;

import io.hmflow.core.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces rigid variables in open types. Nothing is captured: a variable that a nested quantifier
 * binds is never free anywhere else.
 */
public final class Replacement {
  private final Map<Rigid, OpenType> replacements = new HashMap<>();

  public Replacement(List<Rigid> variables, List<? extends OpenType> types) {
    for (int i = 0; i < variables.size(); i++) {
      replacements.put(variables.get(i), types.get(i));
    }
  }

  public OpenType apply(OpenType type) {
    return replacements.isEmpty() ? type : apply(type, new SizeBudget());
  }

  public OpenConstraint apply(OpenConstraint constraint) {
    return new OpenConstraint(
        constraint.className(), applyAll(constraint.arguments(), new SizeBudget()));
  }

  private OpenType apply(OpenType type, SizeBudget budget) {
    budget.spend(1);
    OpenType resolved = type.resolve();
    if (resolved instanceof Rigid variable) {
      return replacements.getOrDefault(variable, variable);
    }
    if (resolved instanceof OpenType.Constructed constructed
        && !constructed.arguments().isEmpty()) {
      return new OpenType.Constructed(
          constructed.name(), applyAll(constructed.arguments(), budget));
    }
    if (resolved instanceof OpenType.Applied applied) {
      return OpenTypes.apply(apply(applied.head(), budget), applyAll(applied.arguments(), budget));
    }
    if (resolved instanceof OpenType.Forall forall) {
      return new OpenType.Forall(
          forall.variables(),
          Lists.map(forall.context(), this::apply),
          apply(forall.body(), budget));
    }
    return resolved;
  }

  private List<OpenType> applyAll(List<OpenType> types, SizeBudget budget) {
    OpenType[] result = new OpenType[types.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = apply(types.get(i), budget);
    }
    return List.of(result);
  }
}
