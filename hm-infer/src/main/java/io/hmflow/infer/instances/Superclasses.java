package io.hmflow.infer.instances;

import io.hmflow.core.Evidence;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.TypePrinter;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.Dictionary;
import io.hmflow.infer.constraints.Origin;
import io.hmflow.infer.constraints.Wanted;
import io.hmflow.infer.elaborate.EvidenceWriter;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.Unknown;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Proves that an instance's types are instances of its class's superclasses. */
public final class Superclasses {
  private Superclasses() {}

  /** Completes the instance in the table, unless the module has errors. */
  public static void prove(Name name, Span span, Typing typing) {
    Instance instance = typing.instances().own(name);
    Context context = typing.context();
    context.startDeclaration(span);
    Thawer thawer = new Thawer();
    List<Rigid> variables = thawer.bind(instance.typeParameters(), 0);
    List<Dictionary> dictionaries =
        Lists.map(instance.dictionaries(), each -> new Dictionary(thawer.thaw(each.constraint())));
    context.assume(dictionaries);

    int mark = context.mark();
    Origin origin =
        new Origin(
            span,
            () -> "the superclasses of " + Reporter.quote(TypePrinter.print(instance.head())));
    List<Wanted> proofs =
        Lists.map(
            context.superclassesOf(thawer.thaw(instance.head())),
            superclass -> context.want(superclass, origin));
    List<Wanted> stuck = typing.solver().simplify(context.takeWantedSince(mark));
    // The evidence is needed now, so what is stuck must stay so, and not be solved by a default.
    stuck.forEach(
        goal -> OpenTypes.unknowns(goal.constraint().asType()).forEach(Unknown::generalize));
    context.postpone(stuck);
    if (!stuck.isEmpty() || typing.reporter().failures() > 0) {
      return;
    }

    Freezer freezer = new Freezer();
    freezer.bindAll(variables);
    Map<Dictionary, Evidence> inScope = new HashMap<>();
    for (int i = 0; i < dictionaries.size(); i++) {
      inScope.put(dictionaries.get(i), instance.dictionaries().get(i));
    }
    List<Evidence> evidence =
        Lists.map(proofs, proof -> EvidenceWriter.write(proof, freezer, inScope));
    typing
        .instances()
        .declare(
            new Instance(
                instance.name(),
                instance.typeParameters(),
                instance.dictionaries(),
                instance.head(),
                evidence,
                instance.methods()),
            typing.instances().overlap(instance));
  }
}
