package io.hmflow.flow.types;

import io.hmflow.core.Builtins;
import io.hmflow.core.Name;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the flow variables of a data type's fields are kept.
 *
 * <p>Note [Slots]. A value of {@code data Plan = Stop (Int -> Int) | Then Plan} has fields at any
 * depth, but a flow type must be finite. So a type has a fixed vector of slots, one for each
 * position in its fields, and a recursive occurrence reuses the vector. Parameters carry their own
 * flow types and need no slots. Mutually recursive types share one vector. The outermost variable
 * is not a slot: a recursive occurrence has a slot for its cell, or {@code x : xs} would seem to be
 * {@code []}.
 *
 * <p>A layout changes only while {@link LayoutBuilder} makes it, and is compared by identity.
 */
public final class Layout {
  /** What a position holds when that is not one type constructor's values. */
  public static final Name MIXED = new Name("", "*");

  static final Layout FUNCTION =
      new Layout(Builtins.FUNCTION, List.of(Variance.CONTRAVARIANT, Variance.COVARIANT));

  /** A slot, and the type constructor of the values in it. */
  public record Slot(Name holds, Variance variance) {}

  /** What one constructor packs. In a layout's own shapes, the flow variables are slot numbers. */
  public record Shape(
      List<FlowType.Binder> existentials, List<FlowType> dictionaries, List<FlowType> fields) {}

  private final Name name;
  private final List<Variance> parameterVariances;
  private List<FlowType.Binder> parameters = List.of();
  private List<Slot> slots = List.of();
  private List<Shape> shapes = List.of();

  Layout(Name name, List<Variance> parameterVariances) {
    this.name = name;
    this.parameterVariances = new ArrayList<>(parameterVariances);
  }

  public Name name() {
    return name;
  }

  public List<Slot> slots() {
    return slots;
  }

  /** An argument past the declared parameters, as a stand-in for any kind takes, is invariant. */
  public Variance parameterVariance(int index) {
    return index < parameterVariances.size() ? parameterVariances.get(index) : Variance.INVARIANT;
  }

  /** The slots of {@code value} that tell which values its constructor's existentials stand for. */
  public IntArray existentialNodes(FlowType.Data value, int tag) {
    IntList nodes = new IntList();
    for (FlowType.Binder existential : shapes.get(tag).existentials()) {
      nodes.add(value.slots().get(existential.node()));
    }
    return nodes.freeze();
  }

  /** The dictionaries and fields of {@code value}, with these flow types for the existentials. */
  public Shape unpack(FlowType.Data value, int tag, List<FlowType> existentials) {
    Shape shape = shapes.get(tag);
    Rewriter rewriter =
        new Rewriter(value.slots()::get)
            .binding(parameters, value.arguments())
            .binding(shape.existentials(), existentials);
    return new Shape(
        List.of(), rewriter.rewriteAll(shape.dictionaries()), rewriter.rewriteAll(shape.fields()));
  }

  /** The fields of {@code value}, with any existentials left bound. */
  public List<FlowType> fields(FlowType.Data value, int tag) {
    return inside(value).rewriteAll(shapes.get(tag).fields());
  }

  /** One of {@link #fields}. */
  public FlowType field(FlowType.Data value, int tag, int index) {
    return inside(value).rewrite(shapes.get(tag).fields().get(index));
  }

  private Rewriter inside(FlowType.Data value) {
    return new Rewriter(value.slots()::get).binding(parameters, value.arguments());
  }

  /** Whether the type has no constructors. */
  public boolean isEmpty() {
    return shapes.isEmpty();
  }

  List<FlowType.Binder> parameters() {
    return parameters;
  }

  List<Shape> shapes() {
    return shapes;
  }

  void define(List<FlowType.Binder> parameters, List<Shape> shapes) {
    this.parameters = parameters;
    this.shapes = shapes;
  }

  void useSlots(List<Slot> slots) {
    this.slots = slots;
  }

  /** Whether the parameter's variance grew. */
  boolean widenParameter(int index, Variance variance) {
    Variance before = parameterVariances.get(index);
    parameterVariances.set(index, before.join(variance));
    return parameterVariances.get(index) != before;
  }
}
