package io.hmflow.syntax.tree;

import io.hmflow.syntax.Span;

/**
 * A name as written, without its parentheses or backquotes (which its span excludes too).
 *
 * <p>Built-in syntax is spelled {@code ()}, {@code []}, {@code (,)}, {@code (,,)}, {@code :} and
 * {@code ->}. A module's name is all in {@code text}, dots included.
 *
 * @param qualifier the module prefix without its last dot, or the empty string
 */
public record Identifier(Span span, String qualifier, String text) {

  public boolean isQualified() {
    return !qualifier.isEmpty();
  }

  /** Whether the spelling is that of a constructor, type or class, rather than of a variable. */
  public boolean isConstructor() {
    int first = text.codePointAt(0);
    return first == ':'
        || first == '('
        || first == '['
        || Character.isUpperCase(first)
        || Character.isTitleCase(first);
  }

  @Override
  public String toString() {
    return isQualified() ? qualifier + "." + text : text;
  }
}
