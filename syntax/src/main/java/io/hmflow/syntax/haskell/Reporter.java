package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Collects a module's errors, and checks constructs against its extensions. */
final class Reporter {
  private final Dialect dialect;
  private final List<Diagnostic> diagnostics;

  /** An extension is reported at its first use only: one fix cures them all. */
  private final Set<Extension> reported = EnumSet.noneOf(Extension.class);

  Reporter(Dialect dialect, List<Diagnostic> earlier) {
    this.dialect = dialect;
    this.diagnostics = new ArrayList<>(earlier);
  }

  Dialect dialect() {
    return dialect;
  }

  boolean has(Extension extension) {
    return dialect.has(extension);
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Reports a construct whose extension is off. The tree can hold it all the same. */
  void require(Extension extension, Span span, String construct) {
    if (!has(extension) && reported.add(extension)) {
      report(extension.missingAt(span, construct));
    }
  }

  /** Reports an ordinary construct to which an extension that is on gives another meaning. */
  void refuseUnder(Extension extension, Span span, String construct) {
    if (has(extension) && reported.add(extension)) {
      report(
          new Diagnostic(
              span,
              "unsupported-extension",
              extension.spelling()
                  + " changes the meaning of "
                  + construct
                  + ", and hmflow does not support it"));
    }
  }

  /** In source order. */
  List<Diagnostic> diagnostics() {
    if (diagnostics.size() > 1) {
      diagnostics.sort(Comparator.comparing(Diagnostic::span));
    }
    return diagnostics;
  }
}
