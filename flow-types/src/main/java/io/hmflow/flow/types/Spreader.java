package io.hmflow.flow.types;

import io.hmflow.core.Constraint;
import io.hmflow.core.Lists;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** Spreads plain types: puts a new flow variable on every position. */
public final class Spreader {
  private final Layouts layouts;
  private final IntSupplier newNode;
  private final Map<TypeVariable, FlowType.Binder> binders;

  public Spreader(Layouts layouts, IntSupplier newNode) {
    this(layouts, newNode, Map.of());
  }

  private Spreader(
      Layouts layouts, IntSupplier newNode, Map<TypeVariable, FlowType.Binder> binders) {
    this.layouts = layouts;
    this.newNode = newNode;
    this.binders = binders;
  }

  public FlowType spread(Type type) {
    if (type instanceof Type.Constructed constructed) {
      return data(layouts.ofType(constructed.name()), constructed.arguments());
    }
    if (type instanceof Type.Variable occurrence) {
      FlowType.Binder binder = binders.get(occurrence.variable());
      return binder == null
          ? new FlowType.Leaf(
              occurrence.variable(), newNode.getAsInt(), spreadAll(occurrence.arguments()))
          : new FlowType.Bound(binder, spreadAll(occurrence.arguments()));
    }
    Type.Forall forall = (Type.Forall) type;
    List<FlowType.Binder> bound = newBinders(forall.variables());
    Spreader inside = under(bound);
    return new FlowType.Quantified(
        bound, inside.dictionaries(forall.context()), inside.spread(forall.body()));
  }

  public List<FlowType> spreadAll(List<Type> types) {
    return Lists.map(types, this::spread);
  }

  public FlowType.Data data(Layout layout, List<Type> arguments) {
    int node = newNode.getAsInt();
    int[] slots = new int[layout.slots().size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = newNode.getAsInt();
    }
    return new FlowType.Data(layout, node, IntArray.owning(slots), spreadAll(arguments));
  }

  public FlowType.Data dictionary(Constraint constraint) {
    return data(layouts.ofClass(constraint.className()), constraint.arguments());
  }

  List<FlowType> dictionaries(List<Constraint> context) {
    return Lists.map(context, this::dictionary);
  }

  public List<FlowType.Binder> newBinders(List<TypeVariable> variables) {
    List<FlowType.Binder> bound = new ArrayList<>(variables.size());
    for (TypeVariable variable : variables) {
      bound.add(new FlowType.Binder(variable, newNode.getAsInt()));
    }
    return bound;
  }

  Spreader under(List<FlowType.Binder> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<TypeVariable, FlowType.Binder> inside = new HashMap<>(binders);
    for (FlowType.Binder binder : more) {
      inside.put(binder.variable(), binder);
    }
    return new Spreader(layouts, newNode, inside);
  }
}
