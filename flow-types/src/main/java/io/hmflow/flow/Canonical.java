package io.hmflow.flow;

import io.hmflow.core.Constraint;
import io.hmflow.core.Evidence;
import io.hmflow.core.Lists;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.FlowScheme;
import io.hmflow.flow.summary.Need;
import io.hmflow.solver.IntArray;
import io.hmflow.solver.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A top-level scheme with its variables renumbered, and its needs and inclusions sorted. */
final class Canonical {
  private final Map<TypeVariable, TypeVariable> renamed = new HashMap<>();
  private final int[] newPositions;
  private final FlowScheme scheme;

  Canonical(Scheme original) {
    List<TypeVariable> typeParameters = renameAll(original.typeParameters());
    List<Evidence.Parameter> dictionaries = new ArrayList<>();
    for (Evidence.Parameter parameter : original.dictionaries()) {
      dictionaries.add(new Evidence.Parameter(dictionaries.size(), rename(parameter.constraint())));
    }
    List<Need> needs = renamedNeeds(original, typeParameters, dictionaries);
    List<Integer> order = Lists.sortedIndices(needs, Canonical::compare);

    newPositions = new int[original.positionCount()];
    int next = number(original, 0, 0);
    List<Need> sortedNeeds = new ArrayList<>();
    for (int index : order) {
      sortedNeeds.add(needs.get(index));
      next = number(original, index + 1, next);
    }
    scheme =
        new FlowScheme(
            typeParameters,
            List.copyOf(dictionaries),
            rename(original.type()),
            List.copyOf(sortedNeeds),
            sorted(original.inclusions()));
  }

  FlowScheme scheme() {
    return scheme;
  }

  /** An array indexed by the original's positions, indexed by the canonical ones. */
  IntArray reorder(IntArray byPosition) {
    if (scheme.needs().size() < 2) {
      return byPosition;
    }
    int[] reordered = new int[byPosition.size()];
    for (int position = 0; position < reordered.length; position++) {
      reordered[newPositions[position]] = byPosition.get(position);
    }
    return IntArray.owning(reordered);
  }

  private static List<Need> renamedNeeds(
      Scheme original, List<TypeVariable> typeParameters, List<Evidence.Parameter> dictionaries) {
    List<Type> types = new ArrayList<>();
    for (TypeVariable parameter : typeParameters) {
      types.add(Type.of(parameter));
    }
    Arguments renaming =
        new Arguments(
            original.typeParameters(), types, original.dictionaries(), List.copyOf(dictionaries));
    List<Need> needs = new ArrayList<>();
    for (Need need : original.needs()) {
      needs.add(renaming.apply(need));
    }
    return needs;
  }

  /** By method and dictionary parameter; needs that differ only beyond that keep their order. */
  private static int compare(Need first, Need second) {
    int byClass = first.className().compareTo(second.className());
    int byMethod = byClass != 0 ? byClass : Integer.compare(first.method(), second.method());
    return byMethod != 0
        ? byMethod
        : Integer.compare(
            Dictionaries.rootOf(first.dictionary()).id(),
            Dictionaries.rootOf(second.dictionary()).id());
  }

  /** Numbers the positions of one part from {@code first}, and gives the next free number. */
  private int number(Scheme original, int part, int first) {
    int next = first;
    for (int old = original.startOfPart(part); old < original.endOfPart(part); old++) {
      newPositions[old] = next++;
    }
    return next;
  }

  private IntArray sorted(IntList inclusions) {
    long[] pairs = new long[inclusions.size() / 2];
    for (int i = 0; i < pairs.length; i++) {
      long from = renumber(inclusions.get(2 * i));
      pairs[i] =
          (from << Integer.SIZE) | Integer.toUnsignedLong(renumber(inclusions.get(2 * i + 1)));
    }
    Arrays.sort(pairs);
    int[] ends = new int[inclusions.size()];
    for (int i = 0; i < pairs.length; i++) {
      ends[2 * i] = (int) (pairs[i] >> Integer.SIZE);
      ends[2 * i + 1] = (int) pairs[i];
    }
    return IntArray.owning(ends);
  }

  private int renumber(int end) {
    return end < 0 ? end : newPositions[end];
  }

  private List<TypeVariable> renameAll(List<TypeVariable> variables) {
    List<TypeVariable> results = new ArrayList<>();
    for (TypeVariable variable : variables) {
      results.add(rename(variable));
    }
    return List.copyOf(results);
  }

  private TypeVariable rename(TypeVariable variable) {
    renamed.putIfAbsent(variable, new TypeVariable(renamed.size(), "t"));
    return Objects.requireNonNull(renamed.get(variable));
  }

  private Constraint rename(Constraint constraint) {
    return new Constraint(constraint.className(), renameTypes(constraint.arguments()));
  }

  private Type rename(Type type) {
    if (type instanceof Type.Constructed constructed) {
      return new Type.Constructed(constructed.name(), renameTypes(constructed.arguments()));
    }
    if (type instanceof Type.Variable variable) {
      return new Type.Variable(rename(variable.variable()), renameTypes(variable.arguments()));
    }
    Type.Forall forall = (Type.Forall) type;
    return new Type.Forall(
        renameAll(forall.variables()),
        forall.context().stream().map(this::rename).toList(),
        rename(forall.body()));
  }

  private List<Type> renameTypes(List<Type> types) {
    return Lists.map(types, this::rename);
  }
}
