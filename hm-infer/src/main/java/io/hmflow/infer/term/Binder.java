package io.hmflow.infer.term;

import io.hmflow.core.Name;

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

    public Local(String text) {
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }
  }
}
