package io.hmflow.baselines.interpreter;

import io.hmflow.core.CoreModule;
import io.hmflow.core.Flows;
import io.hmflow.core.Label;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Holds what a run observed against what an analysis predicts. */
public final class Verifier {
  private final Observations observed;
  private final Flows predicted;
  private final List<Diagnostic> misses = new ArrayList<>();

  private Verifier(Observations observed, Flows predicted) {
    this.observed = observed;
    this.predicted = predicted;
  }

  /**
   * The flows in these modules that happened and were not predicted, in source order. An unknown
   * label predicts nothing but itself.
   */
  public static List<Diagnostic> unpredicted(
      Observations observed, Flows predicted, Set<String> modules) {
    Verifier verifier = new Verifier(observed, predicted);
    for (String module : new TreeSet<>(modules)) {
      verifier.verify(observed.program.module(module));
    }
    return verifier.misses.stream().sorted(Comparator.comparing(Diagnostic::span)).toList();
  }

  private void verify(CoreModule module) {
    String name = module.name();
    for (TopBinding binding : module.bindings()) {
      if (observed.isReachable(binding.name()) && !predicted.isReachable(binding.name())) {
        String message = binding.name() + " ran, but was predicted to be unreachable";
        misses.add(new Diagnostic(binding.span(), "unpredicted-binding", message));
      }
    }
    List<SourceMap.CallInfo> calls = module.sourceMap().calls();
    for (int call = 0; call < calls.size(); call++) {
      List<Label> targets = observed.targets(name, call);
      if (!targets.isEmpty()) {
        for (Label label : missing(targets, predicted.targets(name, call))) {
          report(calls.get(call).span(), "unpredicted-target", "this call invoked ", label);
        }
      }
    }
    List<SourceMap.PointInfo> points = module.sourceMap().points();
    for (int point = 0; point < points.size(); point++) {
      List<Label> values = observed.values(name, point);
      if (!values.isEmpty()) {
        for (Label label : missing(values, predicted.values(name, point))) {
          report(points.get(point).span(), "unpredicted-value", "this expression was ", label);
        }
      }
    }
  }

  private static List<Label> missing(List<Label> happened, List<Label> sortedPrediction) {
    return happened.stream()
        .filter(label -> Collections.binarySearch(sortedPrediction, label) < 0)
        .toList();
  }

  private void report(Span span, String code, String event, Label label) {
    SourceMap.LabelInfo maker = observed.program.describe(label);
    String message = event + maker.name() + ", which was not predicted";
    misses.add(new Diagnostic(span, code, message, "it is made at " + maker.span()));
  }
}
