package io.hmflow.infer.term;

import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import java.util.List;

/** A type or constraint as written, with its names resolved and all its variables bound. */
public sealed interface TypeTerm {
  Span span();

  /** A type variable. */
  record Variable(Span span, TypeParameter parameter) implements TypeTerm {}

  /** A type constructor, synonym or class. */
  record Constructor(Span span, Name name) implements TypeTerm {}

  /** A whole application: its head is not one. */
  record Application(Span span, TypeTerm head, List<TypeTerm> arguments) implements TypeTerm {}

  /** {@code forall parameters. context => body}. */
  record Forall(Span span, List<TypeParameter> parameters, List<TypeTerm> context, TypeTerm body)
      implements TypeTerm {}

  /** {@code t :: k}. */
  record Kinded(Span span, TypeTerm type, Kind kind) implements TypeTerm {}

  /** {@code _}: any one type. */
  record Wildcard(Span span) implements TypeTerm {}

  /** A type whose error has been reported. */
  record Broken(Span span) implements TypeTerm {}

  /** {@code head} with further arguments. */
  static TypeTerm apply(Span span, TypeTerm head, List<TypeTerm> arguments) {
    if (arguments.isEmpty()) {
      return head;
    }
    return head instanceof Application partial
        ? new Application(span, partial.head(), Lists.concat(partial.arguments(), arguments))
        : new Application(span, head, arguments);
  }

  /** The variables that its outermost quantifier binds. */
  default List<TypeParameter> quantified() {
    return this instanceof Forall forall ? forall.parameters() : List.of();
  }
}
