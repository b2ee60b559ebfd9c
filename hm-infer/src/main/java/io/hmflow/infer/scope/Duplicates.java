package io.hmflow.infer.scope;

import io.hmflow.infer.support.Reporter;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Identifier;
import java.util.HashMap;
import java.util.Map;

/** Finds names that occur twice where they may occur once. */
public final class Duplicates {
  private final Reporter reporter;
  private final String participle;
  private final Map<String, Span> seen = new HashMap<>();

  /** A finder whose errors say that a name is {@code participle} twice, as "bound". */
  public Duplicates(Reporter reporter, String participle) {
    this.reporter = reporter;
    this.participle = participle;
  }

  /** Whether this is the name's first occurrence; a later one is reported. */
  public boolean isFirst(Identifier name) {
    Span earlier = seen.putIfAbsent(name.text(), name.span());
    if (earlier != null) {
      report(reporter, name, participle, earlier);
    }
    return earlier == null;
  }

  static void report(Reporter reporter, Identifier name, String participle, Span other) {
    boolean isLater = name.span().compareTo(other) > 0;
    reporter.report(
        isLater ? name.span() : other,
        "duplicate",
        Reporter.quote(name.text()) + " is " + participle + " more than once",
        "the first is on line " + (isLater ? other : name.span()).line());
  }
}
