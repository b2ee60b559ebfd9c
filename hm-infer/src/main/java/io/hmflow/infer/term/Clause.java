package io.hmflow.infer.term;

import io.hmflow.syntax.Span;
import java.util.List;

/** An equation or a case. */
public record Clause(Span span, List<TermPattern> patterns, Body body) {}
