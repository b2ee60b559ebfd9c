package io.hmflow.infer.support;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects the errors of one module. */
public final class Reporter {
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final TreeSet<Span> places = new TreeSet<>();
  private int failures;

  public void report(Span span, String code, String message, String... notes) {
    failures++;
    diagnostics.add(new Diagnostic(span, code, message, notes));
    places.add(span);
  }

  /** Refuses a feature of the language by name. */
  public void unsupported(Span span, String feature, String... notes) {
    report(span, "unsupported-extension", "hmflow does not support " + feature, notes);
  }

  /** Records a failure whose error is reported elsewhere, so that no Core comes out. */
  public void failSilently() {
    failures++;
  }

  /** Grows with every error, reported or silent. */
  public int failures() {
    return failures;
  }

  /** Whether a reported error starts on one of the lines of the span. */
  public boolean hasErrorOnLinesOf(Span span) {
    Span next = places.ceiling(new Span(span.file(), span.line(), 0, span.line(), 0));
    return next != null && next.file().equals(span.file()) && next.line() <= span.endLine();
  }

  /** The errors in source order. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    sorted.sort((first, second) -> first.span().compareTo(second.span()));
    return List.copyOf(sorted);
  }

  /** A name or a piece of source, as messages show it. */
  public static String quote(Object text) {
    return "`" + text + "`";
  }

  /** {@code 1 argument}, {@code 2 arguments}. */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
