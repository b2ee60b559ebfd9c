package io.hmflow.infer.term;

import io.hmflow.core.Name;
import io.hmflow.syntax.Span;
import java.util.Optional;

/** What a variable refers to. */
public sealed interface Binder {
  String text();

  /** A top-level value of any module. */
  record Global(Name name) implements Binder {
    @Override
    public String text() {
      return name.text();
    }
  }

  /** A local variable. It equals only itself, so generated code can capture nothing. */
  final class Local implements Binder {
    private final String text;
    private final Optional<Span> place;

    /** A variable that desugaring invents. */
    public Local(String text) {
      this.text = text;
      this.place = Optional.empty();
    }

    /** A variable that the user bound at this place. */
    public Local(String text, Span place) {
      this.text = text;
      this.place = Optional.of(place);
    }

    public Optional<Span> place() {
      return place;
    }

    @Override
    public String text() {
      return text;
    }
  }
}
