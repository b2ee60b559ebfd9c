package io.hmflow.infer.deriving;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.constraints.Origin;
import io.hmflow.infer.instances.InstanceHeads;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.TypeShape;
import io.hmflow.infer.typing.Typing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the least contexts of derived instances. They may need each other, so all start empty and
 * grow together until each proves what its methods and superclasses need.
 */
final class ContextInference {
  /** A context that still grows after a round for each instance, and these, does so for ever. */
  private static final int SPARE_ROUNDS = 50;

  private record Goal(InstanceHeads.Head head, List<OpenConstraint> needs) {}

  private final Typing typing;
  private final InstanceHeads heads;
  private final List<Goal> goals = new ArrayList<>();
  private final Map<Name, Set<TypeShape>> contexts = new HashMap<>();

  ContextInference(Typing typing, InstanceHeads heads) {
    this.typing = typing;
    this.heads = heads;
  }

  /** An instance without type variables has no context to find. */
  void add(InstanceHeads.Head head, List<OpenConstraint> needs) {
    if (!head.variables().isEmpty()) {
      goals.add(
          new Goal(head, Lists.concat(needs, typing.context().superclassesOf(head.constraint()))));
    }
  }

  /** What no context may hold is left out here, and reported when the methods are checked. */
  void infer() {
    boolean changed = true;
    for (int round = 0; changed && round < goals.size() + SPARE_ROUNDS; round++) {
      changed = false;
      for (Goal goal : goals) {
        changed |= grow(goal);
      }
      // Types may be declared before or after those that use them; either way two rounds then do.
      Collections.reverse(goals);
    }
  }

  private boolean grow(Goal goal) {
    InstanceHeads.Head head = goal.head();
    typing.context().startDeclaration(head.span());
    Origin origin = new Origin(head.span(), () -> "this derived instance");
    List<OpenConstraint> inferred =
        Lists.filter(
            typing.solver().assumptionsFor(goal.needs(), origin),
            constraint -> isAllowed(constraint, head));
    Set<TypeShape> shapes = new HashSet<>(Lists.map(inferred, TypeShape::new));
    if (shapes.equals(contexts.getOrDefault(head.name(), Set.of()))) {
      return false;
    }
    contexts.put(head.name(), shapes);
    heads.redeclare(head, inferred);
    return true;
  }

  /** Like GHC, infer no constraint such as {@code Show (f [a])}, whose solving might not end. */
  private static boolean isAllowed(OpenConstraint constraint, InstanceHeads.Head head) {
    return Lists.any(constraint.arguments(), ContextInference::isDistinctVariables)
        && OpenTypes.unknowns(constraint.asType()).isEmpty()
        && head.variables().containsAll(OpenTypes.rigids(constraint.asType()));
  }

  private static boolean isDistinctVariables(OpenType type) {
    return !OpenTypes.anyPart(type, part -> part instanceof OpenType.Constructed)
        && OpenTypes.rigids(type).size() == size(type);
  }

  private static int size(OpenType type) {
    int size = 1;
    for (OpenType argument : OpenTypes.arguments(type)) {
      size += size(argument);
    }
    return size;
  }
}
