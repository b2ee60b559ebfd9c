package io.hmflow.flow;

import io.hmflow.core.Builtins;
import io.hmflow.core.Evidence;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Positions;
import io.hmflow.flow.types.Spreader;
import io.hmflow.flow.types.Variance;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FlowScheme} ready to be instantiated. Its parts are its type and then its needs, spread
 * with positions for flow variables. While its binding is analysed, it only ever grows.
 */
final class Scheme {
  private static final int NOT_QUANTIFIED = -1;

  private final List<TypeVariable> typeParameters;
  private final List<Evidence.Parameter> dictionaries;
  private final Type type;
  private final Signatures signatures;
  private final List<Need> needs = new ArrayList<>();
  private final List<FlowType> parts = new ArrayList<>();
  private final IntList partEnds = new IntList();
  private final List<Variance> variances = new ArrayList<>();
  private final IntList parameterAt = new IntList();
  private final BitSet arrows = new BitSet();
  private final IntList inclusions = new IntList();
  private @Nullable Unit unit;

  Scheme(
      List<TypeVariable> typeParameters,
      List<Evidence.Parameter> dictionaries,
      Type type,
      Signatures signatures) {
    this.typeParameters = typeParameters;
    this.dictionaries = dictionaries;
    this.type = type;
    this.signatures = signatures;
    addPart(type, Variance.COVARIANT);
  }

  static Scheme thaw(FlowScheme frozen, Signatures signatures) {
    Scheme scheme =
        new Scheme(frozen.typeParameters(), frozen.dictionaries(), frozen.type(), signatures);
    for (Need need : frozen.needs()) {
      scheme.addNeed(need);
    }
    for (int i = 0; i < frozen.inclusions().size(); i++) {
      scheme.inclusions.add(frozen.inclusions().get(i));
    }
    return scheme;
  }

  /** A need is supplied to the binding, like an argument. */
  void addNeed(Need need) {
    needs.add(need);
    addPart(signatures.typeOf(need), Variance.CONTRAVARIANT);
  }

  private void addPart(Type partType, Variance variance) {
    FlowType part = new Spreader(signatures.layouts(), this::newPosition).spread(partType);
    parts.add(part);
    partEnds.add(variances.size());
    Positions.visit(
        part,
        variance,
        new Positions.Visitor() {
          @Override
          public void plain(int position, Name holds, Variance ofPosition) {
            variances.set(position, ofPosition);
            arrows.set(position, holds.equals(Builtins.FUNCTION));
          }

          @Override
          public void leaf(FlowType.Leaf leaf, Variance ofPosition) {
            variances.set(leaf.node(), ofPosition);
            parameterAt.set(leaf.node(), typeParameters.indexOf(leaf.variable()));
          }
        });
  }

  private int newPosition() {
    variances.add(Variance.UNUSED);
    parameterAt.add(NOT_QUANTIFIED);
    return variances.size() - 1;
  }

  List<TypeVariable> typeParameters() {
    return typeParameters;
  }

  List<Evidence.Parameter> dictionaries() {
    return dictionaries;
  }

  Type type() {
    return type;
  }

  List<Need> needs() {
    return needs;
  }

  List<FlowType> parts() {
    return parts;
  }

  int startOfPart(int part) {
    return part == 0 ? 0 : partEnds.get(part - 1);
  }

  int endOfPart(int part) {
    return partEnds.get(part);
  }

  int positionCount() {
    return variances.size();
  }

  Variance varianceAt(int position) {
    return variances.get(position);
  }

  /** Whether the position is a leaf of one of the scheme's type parameters. */
  boolean isQuantifiedLeaf(int position) {
    return parameterAt.get(position) != NOT_QUANTIFIED;
  }

  /** A binding cannot make a value of its own type parameter. */
  boolean makesValuesAt(int position) {
    return varianceAt(position).givesOut() && !isQuantifiedLeaf(position);
  }

  /** Whether the values at the position are functions, whatever the type parameters stand for. */
  boolean isArrow(int position) {
    return arrows.get(position);
  }

  /** The index of the type parameter whose leaf this position is. */
  int parameterAt(int position) {
    return parameterAt.get(position);
  }

  /** Pairs (from, to), as in {@link FlowScheme}. */
  IntList inclusions() {
    return inclusions;
  }

  /** The binding under analysis whose scheme this is; none for an imported one. */
  @Nullable Unit unit() {
    return unit;
  }

  void belongsTo(Unit owner) {
    this.unit = owner;
  }
}
