package io.hmflow.infer.types;

import io.hmflow.core.Builtins;
import io.hmflow.core.Constraint;
import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Types;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns open types into Core types once inference is over. Variables are numbered in the order in
 * which they are met, so a new freezer gives equal types equal ids.
 */
public final class Freezer {
  private record Frozen(Type type, int size) {}

  private final boolean showsUnknowns;
  private final Map<OpenType, Type> variables = new HashMap<>();
  private IdentityHashMap<OpenType, Frozen> finished = new IdentityHashMap<>();
  private int nextId;

  private Freezer(boolean showsUnknowns) {
    this.showsUnknowns = showsUnknowns;
  }

  /** A freezer for Core: an unknown that nothing has constrained becomes a type of its kind. */
  public Freezer() {
    this(false);
  }

  /** A freezer for messages: each unknown becomes a variable. */
  public static Freezer forDisplay() {
    return new Freezer(true);
  }

  /** A new Core variable, which the rigid one stands for from now on. */
  public TypeVariable bind(Rigid rigid) {
    TypeVariable variable = new TypeVariable(nextId++, rigid.name(), rigid.kind());
    standFor(rigid, Type.of(variable));
    return variable;
  }

  public List<TypeVariable> bindAll(List<Rigid> rigids) {
    return Lists.map(rigids, this::bind);
  }

  /** Makes the rigid variable stand for a type from now on. */
  public void standFor(Rigid rigid, Type type) {
    if (variables.put(rigid, type) != null) {
      finished = new IdentityHashMap<>();
    }
  }

  public Type freeze(OpenType type) {
    return freeze(type, new SizeBudget());
  }

  public Constraint freeze(OpenConstraint constraint) {
    return new Constraint(constraint.className(), freezeAll(constraint.arguments()));
  }

  public List<Type> freezeAll(List<? extends OpenType> types) {
    return Lists.map(types, this::freeze);
  }

  /** A quantified type, even if it quantifies over nothing. */
  public Type.Forall freezeScheme(OpenType.Forall scheme) {
    return freezeScheme(scheme, new SizeBudget());
  }

  private Type.Forall freezeScheme(OpenType.Forall scheme, SizeBudget budget) {
    List<TypeVariable> binders =
        Lists.map(scheme.variables(), rigid -> ((Type.Variable) freeze(rigid)).variable());
    return new Type.Forall(
        binders, Lists.map(scheme.context(), this::freeze), freeze(scheme.body(), budget));
  }

  private Type freeze(OpenType type, SizeBudget budget) {
    OpenType resolved = type.resolve();
    if (resolved instanceof OpenType.Forall forall) {
      return freezeScheme(forall, budget);
    }
    if (OpenTypes.arguments(resolved).isEmpty()) {
      budget.spend(1);
      return freezeLeaf(resolved);
    }
    Frozen known = finished.get(resolved);
    if (known != null) {
      budget.spend(known.size());
      return known.type();
    }
    int before = budget.spent();
    Type frozen = freezeApplication(resolved, budget);
    finished.put(resolved, new Frozen(frozen, budget.spent() - before));
    return frozen;
  }

  private Type freezeApplication(OpenType resolved, SizeBudget budget) {
    budget.spend(1);
    List<OpenType> arguments = OpenTypes.arguments(resolved);
    Type[] frozen = new Type[arguments.size()];
    for (int i = 0; i < frozen.length; i++) {
      frozen[i] = freeze(arguments.get(i), budget);
    }
    return resolved instanceof OpenType.Applied applied
        ? Types.applyTo(freezeLeaf(applied.head()), List.of(frozen))
        : new Type.Constructed(((OpenType.Constructed) resolved).name(), List.of(frozen));
  }

  private Type freezeLeaf(OpenType leaf) {
    if (leaf instanceof OpenType.Constructed constructed) {
      return new Type.Constructed(constructed.name(), List.of());
    }
    Type known = variables.get(leaf);
    if (known != null) {
      return known;
    }
    if (leaf instanceof Rigid rigid) {
      return Type.of(bind(rigid));
    }
    return leaf instanceof Unknown unknown ? freezeUnknown(unknown) : Type.of(OpenType.Broken.NAME);
  }

  private Type freezeUnknown(Unknown unknown) {
    if (!showsUnknowns) {
      return Type.of(unknown.kind() instanceof Kind.Arrow ? Builtins.UNCONSTRAINED : Builtins.UNIT);
    }
    Type variable = Type.of(new TypeVariable(nextId++, unknown.hint(), unknown.kind()));
    variables.put(unknown, variable);
    return variable;
  }
}
