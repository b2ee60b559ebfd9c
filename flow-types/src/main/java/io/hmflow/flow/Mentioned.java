package io.hmflow.flow;

import io.hmflow.core.Evidence;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.Need;
import java.util.ArrayList;
import java.util.List;

/** What the fixed types and the evidence of a need mention, and how large they are. */
final class Mentioned {
  private final List<Evidence.Parameter> dictionaries = new ArrayList<>();
  private final List<TypeVariable> typeVariables = new ArrayList<>();
  private int size;

  private Mentioned() {}

  static Mentioned in(Need need) {
    Mentioned mentioned = new Mentioned();
    need.fixedTypes().forEach(mentioned::scan);
    need.evidence().forEach(mentioned::scan);
    return mentioned;
  }

  static int sizeWithDictionary(Need need) {
    Mentioned mentioned = in(need);
    mentioned.scan(need.dictionary());
    return mentioned.size;
  }

  List<Evidence.Parameter> dictionaries() {
    return dictionaries;
  }

  List<TypeVariable> typeVariables() {
    return typeVariables;
  }

  int size() {
    return size;
  }

  private void scan(Evidence evidence) {
    if (evidence instanceof Evidence.Parameter parameter) {
      dictionaries.add(parameter);
    } else if (evidence instanceof Evidence.Superclass selection) {
      scan(selection.dictionary());
    } else if (evidence instanceof Evidence.FromInstance use) {
      use.typeArguments().forEach(this::scan);
      use.arguments().forEach(this::scan);
    }
  }

  private void scan(Type type) {
    size++;
    if (type instanceof Type.Constructed constructed) {
      constructed.arguments().forEach(this::scan);
    } else if (type instanceof Type.Variable variable) {
      typeVariables.add(variable.variable());
      variable.arguments().forEach(this::scan);
    }
  }
}
