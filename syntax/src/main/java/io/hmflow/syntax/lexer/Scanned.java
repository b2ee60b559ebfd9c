package io.hmflow.syntax.lexer;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.tree.LiteralSyntax;
import org.jspecify.annotations.Nullable;

/** A token whose start the lexer knows: where it ends, and its value or what is wrong with it. */
record Scanned(int end, @Nullable LiteralSyntax literal, @Nullable Diagnostic problem) {
  static Scanned valid(int end, LiteralSyntax literal) {
    return new Scanned(end, literal, null);
  }

  static Scanned invalid(int end, Diagnostic problem) {
    return new Scanned(end, null, problem);
  }
}
