package io.hmflow.flow.types;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.Name;
import io.hmflow.core.Primitives;
import io.hmflow.core.TypeVariable;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Fills in the layouts of one group of mutually recursive types. See Note [Slots]. */
final class LayoutBuilder {
  private static final int NO_SLOT = -1;

  private final Layouts layouts;
  private final List<DataType> group;
  private final Set<Layout> members = new LinkedHashSet<>();
  private int positionCount;

  LayoutBuilder(Layouts layouts, List<DataType> group) {
    this.layouts = layouts;
    this.group = group;
    for (DataType type : group) {
      members.add(layouts.ofType(type.name()));
    }
  }

  /** A layout without slots, with the least variances that the type can have. */
  static Layout blank(DataType type) {
    Variance variance = Variance.UNUSED;
    if (type.constructors().isEmpty()) {
      variance = type.name().equals(Primitives.VECTOR) ? Variance.COVARIANT : Variance.INVARIANT;
    }
    return new Layout(type.name(), Collections.nCopies(type.parameters().size(), variance));
  }

  void build() {
    for (DataType type : group) {
      spreadFields(type);
    }
    SlotBudget budget = new SlotBudget(positionTypes());
    List<Layout.Slot> slots = budget.slots();
    for (Layout layout : members) {
      layout.useSlots(slots);
    }
    for (Layout layout : members) {
      moveIntoSlots(layout, budget);
    }
    findVariances(slots);
  }

  /** Numbers every position. Members of the group have no slots yet, so recursion ends at them. */
  private void spreadFields(DataType type) {
    List<FlowType.Binder> parameters = new ArrayList<>();
    for (TypeVariable parameter : type.parameters()) {
      parameters.add(new FlowType.Binder(parameter, NO_SLOT));
    }
    Spreader spreader = new Spreader(layouts, () -> positionCount++).under(parameters);
    List<Layout.Shape> shapes = new ArrayList<>();
    for (DataConstructor constructor : type.constructors()) {
      List<FlowType.Binder> existentials = spreader.newBinders(constructor.existentials());
      Spreader inside = spreader.under(existentials);
      List<FlowType> dictionaries = inside.dictionaries(constructor.context());
      List<FlowType> fields = new ArrayList<>();
      for (DataConstructor.Field field : constructor.fields()) {
        fields.add(inside.spread(field.type()));
      }
      shapes.add(new Layout.Shape(existentials, dictionaries, fields));
    }
    layouts.ofType(type.name()).define(parameters, shapes);
  }

  private List<Name> positionTypes() {
    List<Name> types = new ArrayList<>(Collections.nCopies(positionCount, Layout.MIXED));
    visitShapes(
        new FieldVisitor() {
          @Override
          public void plain(int node, Name holds, Variance variance) {
            types.set(node, holds);
          }
        });
    return types;
  }

  private void moveIntoSlots(Layout layout, SlotBudget budget) {
    int[] vector = new int[layout.slots().size()];
    Arrays.setAll(vector, slot -> slot);
    IntArray reused = IntArray.owning(vector);
    Rewriter rewriter = new Rewriter(budget::slotOf);
    List<Layout.Shape> shapes = new ArrayList<>();
    for (Layout.Shape shape : layout.shapes()) {
      shapes.add(
          new Layout.Shape(
              rewriter.copyBinders(shape.existentials()),
              tieAll(rewriter.rewriteAll(shape.dictionaries()), reused),
              tieAll(rewriter.rewriteAll(shape.fields()), reused)));
    }
    layout.define(layout.parameters(), shapes);
  }

  private List<FlowType> tieAll(List<FlowType> types, IntArray reused) {
    List<FlowType> tied = new ArrayList<>(types.size());
    for (FlowType type : types) {
      tied.add(tie(type, reused));
    }
    return tied;
  }

  /** Gives each recursive occurrence the group's own vector. */
  private FlowType tie(FlowType type, IntArray reused) {
    if (type instanceof FlowType.Data data) {
      IntArray slots = members.contains(data.layout()) ? reused : data.slots();
      return new FlowType.Data(data.layout(), data.node(), slots, tieAll(data.arguments(), reused));
    }
    if (type instanceof FlowType.Bound bound) {
      return new FlowType.Bound(bound.binder(), tieAll(bound.arguments(), reused));
    }
    FlowType.Quantified quantified = (FlowType.Quantified) type;
    return new FlowType.Quantified(
        quantified.binders(),
        tieAll(quantified.dictionaries(), reused),
        tie(quantified.body(), reused));
  }

  private void findVariances(List<Layout.Slot> slots) {
    Widening widening = new Widening(slots);
    do {
      widening.changed = false;
      visitShapes(widening);
    } while (widening.changed);
  }

  private void visitShapes(FieldVisitor visitor) {
    for (Layout layout : members) {
      visitor.enter(layout);
      for (Layout.Shape shape : layout.shapes()) {
        for (FlowType.Binder existential : shape.existentials()) {
          visitor.plain(existential.node(), Layout.MIXED, Variance.COVARIANT);
        }
        Positions.visitAll(shape.dictionaries(), Variance.COVARIANT, visitor);
        Positions.visitAll(shape.fields(), Variance.COVARIANT, visitor);
      }
    }
  }

  /** Visits the fields of each member in turn. */
  private interface FieldVisitor extends Positions.Visitor {
    default void enter(Layout member) {}

    @Override
    default void leaf(FlowType.Leaf leaf, Variance variance) {
      throw new IllegalStateException("a field mentions the unbound " + leaf.variable());
    }
  }

  /** One round of the fixed point for the variances of slots and parameters. */
  private static final class Widening implements FieldVisitor {
    private final List<Layout.Slot> slots;
    private Layout member = Layout.FUNCTION;
    private boolean changed;

    Widening(List<Layout.Slot> slots) {
      this.slots = slots;
    }

    @Override
    public void enter(Layout member) {
      this.member = member;
    }

    @Override
    public void plain(int node, Name holds, Variance variance) {
      Layout.Slot slot = slots.get(node);
      Variance joined = slot.variance().join(variance);
      if (joined != slot.variance()) {
        slots.set(node, new Layout.Slot(slot.holds(), joined));
        changed = true;
      }
    }

    @Override
    public void bound(FlowType.Binder binder, Variance variance) {
      int parameter = member.parameters().indexOf(binder);
      if (parameter >= 0) {
        changed |= member.widenParameter(parameter, variance);
      }
    }
  }
}
