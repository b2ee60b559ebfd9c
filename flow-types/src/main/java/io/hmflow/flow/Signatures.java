package io.hmflow.flow;

import io.hmflow.core.Constraint;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Evidence;
import io.hmflow.core.Instance;
import io.hmflow.core.Name;
import io.hmflow.core.Substitution;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Types;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.types.Layouts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The plain types of evidence, methods and needs. */
final class Signatures {
  private final DeclarationTable declarations;
  private final Layouts layouts;

  Signatures(DeclarationTable declarations) {
    this.declarations = declarations;
    this.layouts = new Layouts(declarations);
  }

  DeclarationTable declarations() {
    return declarations;
  }

  Layouts layouts() {
    return layouts;
  }

  TypeClass.Method method(Name className, int index) {
    return declarations.typeClass(className).methods().get(index);
  }

  Constraint constraintOf(Evidence evidence) {
    if (evidence instanceof Evidence.Parameter parameter) {
      return parameter.constraint();
    }
    if (evidence instanceof Evidence.FromInstance use) {
      Instance instance = declarations.instance(use.instance());
      return Substitution.of(instance.typeParameters(), use.typeArguments()).apply(instance.head());
    }
    Evidence.Superclass selection = (Evidence.Superclass) evidence;
    TypeClass subclass = declarations.typeClass(selection.subclass());
    return Substitution.of(subclass.parameters(), constraintOf(selection.dictionary()).arguments())
        .apply(subclass.superclasses().get(selection.index()));
  }

  /** The same dictionary as an instance, a parameter, or a chain of superclasses of a parameter. */
  Evidence reduce(Evidence evidence) {
    if (!(evidence instanceof Evidence.Superclass selection)) {
      return evidence;
    }
    Evidence subclass = reduce(selection.dictionary());
    if (!(subclass instanceof Evidence.FromInstance use)) {
      return new Evidence.Superclass(subclass, selection.subclass(), selection.index());
    }
    Instance instance = declarations.instance(use.instance());
    Arguments arguments =
        new Arguments(
            instance.typeParameters(),
            use.typeArguments(),
            instance.dictionaries(),
            use.arguments());
    return reduce(arguments.apply(instance.superclasses().get(selection.index())));
  }

  /** Which of a method's own type variables its own context mentions. See Note [Needs]. */
  BitSet constrainedVariables(Name className, int index) {
    Type.Forall signature = method(className, index).signature();
    BitSet constrained = new BitSet();
    for (Constraint constraint : signature.context()) {
      for (Type argument : constraint.arguments()) {
        for (TypeVariable variable : Types.freeVariables(argument)) {
          int own = signature.variables().indexOf(variable);
          if (own >= 0) {
            constrained.set(own);
          }
        }
      }
    }
    return constrained;
  }

  /** Which of its method's own type variables a need fixes. */
  BitSet fixedVariables(Need need) {
    return need.evidence().isEmpty()
        ? new BitSet()
        : constrainedVariables(need.className(), need.method());
  }

  /** The method's type for the need's dictionary, quantified over what the need leaves open. */
  Type.Forall typeOf(Need need) {
    Type.Forall signature = method(need.className(), need.method()).signature();
    List<TypeVariable> replaced =
        new ArrayList<>(declarations.typeClass(need.className()).parameters());
    List<Type> replacements = new ArrayList<>(constraintOf(need.dictionary()).arguments());
    replacements.addAll(need.fixedTypes());
    BitSet fixed = fixedVariables(need);
    List<TypeVariable> open = new ArrayList<>();
    for (int i = 0; i < signature.variables().size(); i++) {
      (fixed.get(i) ? replaced : open).add(signature.variables().get(i));
    }
    List<Constraint> context = need.evidence().isEmpty() ? signature.context() : List.of();
    return (Type.Forall)
        Substitution.of(replaced, replacements)
            .apply(new Type.Forall(open, context, signature.body()));
  }
}
