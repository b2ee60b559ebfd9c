package io.hmflow.analyzer.check;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.ConstructorFlows;
import io.hmflow.analyzer.link.Placed;
import io.hmflow.analyzer.link.Tracer;
import io.hmflow.core.Builtins;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.MatchFacts.Head;
import io.hmflow.flow.summary.MatchFacts.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which constructors can arrive at the nodes of one program. Each is followed when first asked for.
 */
final class Arrivals {
  private final ConstructorFlows flows;
  private final Map<Name, List<Label>> builders = new HashMap<>();
  private final List<Label> primitives = new ArrayList<>();
  private final List<Label> unknowns = new ArrayList<>();
  private final Map<Name, ConstructorFlows.Reach> followed = new HashMap<>();

  Arrivals(Assembly program, Tracer tracer) {
    this.flows = tracer.newConstructorFlows();
    for (Label label : flows.dataLabels()) {
      if (label.equals(Label.OUTSIDE)) {
        unknowns.add(label);
      } else {
        classify(label, program.module(label.module()).sourceMap().labels().get(label.index()));
      }
    }
  }

  private void classify(Label label, SourceMap.LabelInfo info) {
    if (info.constructor().isPresent()) {
      buildersOf(info.constructor().get()).add(label);
    } else if (info.kind() == SourceMap.LabelKind.LITERAL) {
      // Every cell of a string has its label.
      buildersOf(Builtins.NIL).add(label);
      buildersOf(Builtins.CONS).add(label);
    } else {
      (info.kind() == SourceMap.LabelKind.PRIMITIVE ? primitives : unknowns).add(label);
    }
  }

  private List<Label> buildersOf(Name constructor) {
    return builders.computeIfAbsent(constructor, unused -> new ArrayList<>());
  }

  /** The first of a shape's constructors that can arrive at its node. */
  Optional<Head> firstOf(Shape condition, Placed at) {
    return condition.heads().stream()
        .filter(head -> of(head.name()).reaches(at.node(condition.node())))
        .findFirst();
  }

  ConstructorFlows.Reach of(Name constructor) {
    return followed.computeIfAbsent(constructor, this::follow);
  }

  /** Code without source may build any constructor, and a primitive any that the Prelude knows. */
  private ConstructorFlows.Reach follow(Name constructor) {
    List<Label> labels = new ArrayList<>(buildersOf(constructor));
    labels.addAll(unknowns);
    if (constructor.module().isEmpty() || constructor.module().startsWith("Prelude.")) {
      labels.addAll(primitives);
    }
    return flows.follow(constructor, labels);
  }
}
