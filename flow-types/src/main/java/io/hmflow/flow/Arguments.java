package io.hmflow.flow;

import io.hmflow.core.Evidence;
import io.hmflow.core.Substitution;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.Need;
import java.util.ArrayList;
import java.util.List;

/** The types and dictionaries that one use passes for the parameters of a binding or instance. */
record Arguments(
    List<TypeVariable> typeParameters,
    List<Type> types,
    List<Evidence.Parameter> dictionaries,
    List<Evidence> evidence) {

  Need apply(Need need) {
    return new Need(
        need.className(),
        need.method(),
        apply(need.dictionary()),
        applyToTypes(need.fixedTypes()),
        applyAll(need.evidence()));
  }

  Evidence apply(Evidence original) {
    if (original instanceof Evidence.FromInstance use) {
      return new Evidence.FromInstance(
          use.instance(), applyToTypes(use.typeArguments()), applyAll(use.arguments()));
    }
    if (original instanceof Evidence.Superclass selection) {
      return new Evidence.Superclass(
          apply(selection.dictionary()), selection.subclass(), selection.index());
    }
    int id = ((Evidence.Parameter) original).id();
    for (int i = 0; i < dictionaries.size(); i++) {
      if (dictionaries.get(i).id() == id) {
        return evidence.get(i);
      }
    }
    return original;
  }

  private List<Evidence> applyAll(List<Evidence> originals) {
    List<Evidence> results = new ArrayList<>(originals.size());
    for (Evidence original : originals) {
      results.add(apply(original));
    }
    return results;
  }

  private List<Type> applyToTypes(List<Type> originals) {
    return originals.isEmpty()
        ? originals
        : Substitution.of(typeParameters, types).applyAll(originals);
  }
}
