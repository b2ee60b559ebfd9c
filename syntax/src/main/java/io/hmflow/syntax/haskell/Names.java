package io.hmflow.syntax.haskell;

import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.BracketsContext;
import io.hmflow.syntax.grammar.HaskellParser.LeafContext;
import io.hmflow.syntax.grammar.HaskellParser.ParenthesesContext;
import io.hmflow.syntax.grammar.HaskellParser.PrimaryContext;
import io.hmflow.syntax.grammar.HaskellParser.SlotContext;
import io.hmflow.syntax.grammar.HaskellParser.VariableContext;
import io.hmflow.syntax.tree.Identifier;
import org.jspecify.annotations.Nullable;

/** Recognises the phrases that are just a name, which expressions and patterns write alike. */
final class Names {
  private Names() {}

  /** The name in {@code x}, {@code C}, {@code (+)}, {@code ()}, {@code (,)} or {@code []}. */
  static @Nullable Identifier of(@Nullable PrimaryContext primary) {
    if (primary instanceof VariableContext variable) {
      return variable.at == null ? Tokens.identifier(variable.token) : null;
    }
    if (primary instanceof LeafContext leaf) {
      return leaf.token.getType() == HaskellParser.CONSTRUCTOR
          ? Tokens.identifier(leaf.token)
          : null;
    }
    if (primary instanceof BracketsContext brackets) {
      return brackets.elements.isEmpty() ? new Identifier(Tokens.span(brackets), "", "[]") : null;
    }
    return primary instanceof ParenthesesContext parentheses ? inParentheses(parentheses) : null;
  }

  private static @Nullable Identifier inParentheses(ParenthesesContext parentheses) {
    if (parentheses.symbol != null) {
      boolean isName =
          parentheses.right == null
              && parentheses.symbol.start.getType() != HaskellParser.BACKQUOTE;
      return isName ? Tokens.identifier(parentheses.symbol.token) : null;
    }
    boolean onlyCommas = parentheses.first == null;
    for (SlotContext slot : parentheses.rest) {
      onlyCommas &= slot.value == null;
    }
    return onlyCommas ? Tokens.tupleName(Tokens.span(parentheses), parentheses.rest.size()) : null;
  }
}
