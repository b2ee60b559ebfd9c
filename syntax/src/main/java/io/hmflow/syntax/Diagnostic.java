package io.hmflow.syntax;

import java.util.List;

/**
 * An error in the input.
 *
 * @param code the kind of error, in kebab case, such as {@code unbound-name}
 * @param message one line, without the place
 * @param notes further lines: a hint, a fix, a related place
 */
public record Diagnostic(Span span, String code, String message, List<String> notes) {
  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public Diagnostic(Span span, String code, String message, String... notes) {
    this(span, code, message, List.of(notes));
  }
}
