package io.hmflow.syntax.project;

import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import java.util.List;
import java.util.Map;

/** A YAML value. */
sealed interface Yaml {
  Span span();

  /** A string; empty where no value is written. */
  record Scalar(Span span, String text) implements Yaml {}

  /** A list. */
  record Sequence(Span span, List<Yaml> items) implements Yaml {}

  /** Keys and their values, in the order written. */
  record Mapping(Span span, Map<String, Yaml> entries) implements Yaml {}

  /** A value with a tag such as {@code !include}, which is an error only if it is needed. */
  record Tagged(Span span) implements Yaml {}

  default Word asWord() {
    if (this instanceof Scalar scalar) {
      return new Word(span(), scalar.text);
    }
    throw mismatch("a single value");
  }

  default Map<String, Yaml> asMapping() {
    if (this instanceof Mapping mapping) {
      return mapping.entries;
    }
    if (isAbsent()) {
      return Map.of();
    }
    throw mismatch("fields");
  }

  /** A single value stands for a list of one. */
  default List<Yaml> asList() {
    if (this instanceof Sequence sequence) {
      return sequence.items;
    }
    return isAbsent() ? List.of() : List.of(this);
  }

  private boolean isAbsent() {
    return this instanceof Scalar scalar && scalar.text.isEmpty();
  }

  private SyntaxException mismatch(String expected) {
    Word place = new Word(span(), "");
    return this instanceof Tagged
        ? place.error(
            "hmflow does not follow YAML tags such as !include",
            "run hpack to write the .cabal file, which is read instead")
        : place.error("expected " + expected + " here");
  }
}
