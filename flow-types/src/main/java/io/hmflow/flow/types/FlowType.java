package io.hmflow.flow.types;

import io.hmflow.core.Lists;
import io.hmflow.core.TypeVariable;
import io.hmflow.solver.IntArray;
import java.util.List;

/** A type whose positions carry flow variables. */
public sealed interface FlowType {

  /** The outermost flow variable: the values that an expression of this type can have. */
  int node();

  /** This flow type, which lacks arguments, with more of them. */
  default FlowType applyTo(List<FlowType> more) {
    if (more.isEmpty()) {
      return this;
    }
    if (this instanceof Data data) {
      return new Data(data.layout, data.node, data.slots, Lists.concat(data.arguments, more));
    }
    if (this instanceof Leaf leaf) {
      return new Leaf(leaf.variable, leaf.node, Lists.concat(leaf.arguments, more));
    }
    Bound bound = (Bound) this;
    return new Bound(bound.binder, Lists.concat(bound.arguments, more));
  }

  static FlowType function(int node, FlowType parameter, FlowType result) {
    return new Data(Layout.FUNCTION, node, IntArray.EMPTY, List.of(parameter, result));
  }

  /** A function, data type or dictionary, with a variable for each slot of its layout. */
  record Data(Layout layout, int node, IntArray slots, List<FlowType> arguments)
      implements FlowType {}

  /** One occurrence of a type variable. Its node stands for every position of what replaces it. */
  record Leaf(TypeVariable variable, int node, List<FlowType> arguments) implements FlowType {}

  /**
   * A quantifier inside a type.
   *
   * <p>Note [Inner quantifiers]. A function of type {@code forall a. a -> a} that arrives as an
   * argument has no scheme to copy. By parametricity, whatever its user puts in at one occurrence
   * of {@code a} may come out at any other, and nothing else can. So the occurrences carry no flow
   * variables; each use puts one shared spread in all of them. The binder's own variable only tells
   * the function which values it was given, so that its expressions can be reported.
   */
  record Quantified(List<Binder> binders, List<FlowType> dictionaries, FlowType body)
      implements FlowType {
    @Override
    public int node() {
      return body.node();
    }
  }

  /** An occurrence of a binder's variable. */
  record Bound(Binder binder, List<FlowType> arguments) implements FlowType {
    @Override
    public int node() {
      return binder.node();
    }
  }

  /** A variable bound within a flow type. Binders are compared by identity, so none is captured. */
  final class Binder {
    private final TypeVariable variable;
    private final int node;

    public Binder(TypeVariable variable, int node) {
      this.variable = variable;
      this.node = node;
    }

    public TypeVariable variable() {
      return variable;
    }

    public int node() {
      return node;
    }

    public FlowType occurrence() {
      return new Bound(this, List.of());
    }
  }
}
