package io.hmflow.analyzer.check;

import io.hmflow.analyzer.build.Assembly;
import io.hmflow.analyzer.link.Placed;
import io.hmflow.analyzer.link.Trace;
import io.hmflow.analyzer.link.Tracer;
import io.hmflow.core.Builtins;
import io.hmflow.core.Label;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.flow.summary.MatchFacts.Head;
import io.hmflow.flow.summary.MatchFacts.Shape;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Which constructors can arrive at the nodes of one program, and by which way. */
final class Arrivals {
  private final Assembly program;
  private final Tracer tracer;
  private final Map<Name, Tracer.Pursuit> pursuits = new HashMap<>();

  Arrivals(Assembly program, Tracer tracer) {
    this.program = program;
    this.tracer = tracer;
  }

  /** The first of a shape's constructors that can arrive at its node. */
  Optional<Head> firstOf(Shape condition, Placed at) {
    return condition.heads().stream()
        .filter(head -> traceOf(head, condition, at).isPresent())
        .findFirst();
  }

  Optional<Trace> traceOf(Head head, Shape condition, Placed at) {
    return pursuitOf(head.name()).arrivalAt(at.node(condition.node()));
  }

  Tracer.Pursuit pursuitOf(Name constructor) {
    return pursuits.computeIfAbsent(
        constructor, unused -> tracer.pursue(constructor, label -> mayBuild(label, constructor)));
  }

  /** A primitive's or an unknown result may be any constructor, and a string either of a list's. */
  private boolean mayBuild(Label label, Name constructor) {
    if (label.equals(Label.OUTSIDE)) {
      return true;
    }
    SourceMap.LabelInfo info =
        program.module(label.module()).sourceMap().labels().get(label.index());
    if (info.constructor().isPresent()) {
      return info.constructor().get().equals(constructor);
    }
    return info.kind() != SourceMap.LabelKind.LITERAL
        || constructor.equals(Builtins.NIL)
        || constructor.equals(Builtins.CONS);
  }
}
