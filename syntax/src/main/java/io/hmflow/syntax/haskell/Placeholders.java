package io.hmflow.syntax.haskell;

import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses, from its tokens alone, what a declaration that did not parse would have bound. */
final class Placeholders {
  private final List<Identifier> values = new ArrayList<>();
  private final List<Identifier> types = new ArrayList<>();

  private Placeholders() {}

  /** The tokens may hold several declarations, when an error hid where the first one ends. */
  static Declaration.Unparsed of(List<Lexeme> tokens, int indentation) {
    Placeholders guess = new Placeholders();
    int start = 0;
    for (int index = 1; index <= tokens.size(); index++) {
      if (index == tokens.size() || startsDeclaration(tokens.get(index), indentation)) {
        guess.declaration(tokens.subList(start, index));
        start = index;
      }
    }
    return new Declaration.Unparsed(
        Tokens.span(tokens.get(0), tokens.get(tokens.size() - 1)),
        List.copyOf(guess.values),
        List.copyOf(guess.types));
  }

  /** A line such as {@code )} or {@code where} at the margin is the rest of what came before. */
  static boolean startsDeclaration(Lexeme token, int indentation) {
    return token.spacing().startsLine()
        && token.spacing().indentation() <= indentation
        && switch (token.type()) {
          case HaskellParser.VARIABLE,
              HaskellParser.CONSTRUCTOR,
              HaskellParser.OPEN_PARENTHESIS,
              HaskellParser.OPEN_BRACKET,
              HaskellParser.UNDERSCORE,
              HaskellParser.IMPORT,
              HaskellParser.DATA,
              HaskellParser.NEWTYPE,
              HaskellParser.TYPE,
              HaskellParser.CLASS,
              HaskellParser.INSTANCE,
              HaskellParser.DEFAULT,
              HaskellParser.FOREIGN,
              HaskellParser.PATTERN,
              HaskellParser.INFIX,
              HaskellParser.INFIXL,
              HaskellParser.INFIXR,
              HaskellParser.INVALID ->
              true;
          default -> false;
        };
  }

  private void declaration(List<Lexeme> tokens) {
    switch (tokens.get(0).type()) {
      case HaskellParser.DATA, HaskellParser.NEWTYPE -> {
        typeName(tokens);
        constructors(tokens);
        signatures(tokens);
      }
      case HaskellParser.CLASS -> {
        typeName(tokens);
        signatures(tokens);
        associatedTypes(tokens);
      }
      case HaskellParser.TYPE -> typeName(tokens);
      case HaskellParser.FOREIGN -> signatures(tokens);
      case HaskellParser.PATTERN -> patternName(tokens);
      case HaskellParser.INSTANCE,
          HaskellParser.DERIVING,
          HaskellParser.DEFAULT,
          HaskellParser.IMPORT,
          HaskellParser.INFIX,
          HaskellParser.INFIXL,
          HaskellParser.INFIXR -> {
        // These bind nothing.
      }
      default -> binding(tokens.subList(0, headEnd(tokens)));
    }
  }

  private void patternName(List<Lexeme> tokens) {
    for (Lexeme token : tokens) {
      if (token.type() == HaskellParser.CONSTRUCTOR
          || (token.type() == HaskellParser.SYMBOL && token.text().startsWith(":"))) {
        values.add(Tokens.identifier(token));
        return;
      }
    }
  }

  /** The first constructor of the head, after any context. */
  private void typeName(List<Lexeme> tokens) {
    Lexeme found = null;
    for (Lexeme token : tokens.subList(0, headEnd(tokens))) {
      if (token.type() == HaskellParser.INSTANCE) {
        return;
      }
      if (token.type() == HaskellParser.DOUBLE_ARROW) {
        found = null;
      } else if (found == null && token.type() == HaskellParser.CONSTRUCTOR) {
        found = token;
      }
    }
    if (found != null) {
      types.add(Tokens.identifier(found));
    }
  }

  private void associatedTypes(List<Lexeme> tokens) {
    for (int index = 0; index < tokens.size(); index++) {
      int type = tokens.get(index).type();
      if (type == HaskellParser.TYPE || type == HaskellParser.DATA) {
        typeName(tokens.subList(index, Math.min(index + 3, tokens.size())));
      }
    }
  }

  private void constructors(List<Lexeme> tokens) {
    for (int index = 1; index < tokens.size(); index++) {
      Lexeme token = tokens.get(index);
      Lexeme before = tokens.get(index - 1);
      boolean startsAlternative =
          before.is("=") || before.is("|") || before.is("=>") || before.is(".");
      if ((token.type() == HaskellParser.CONSTRUCTOR && startsAlternative)
          || (token.type() == HaskellParser.SYMBOL && token.text().startsWith(":"))) {
        values.add(Tokens.identifier(token));
      }
    }
  }

  /** The names in each {@code a, (+), b ::}, found from right to left. */
  private void signatures(List<Lexeme> tokens) {
    boolean expectsName = false;
    boolean afterName = false;
    for (int index = tokens.size() - 1; index >= 0; index--) {
      Lexeme token = tokens.get(index);
      if (expectsName
          && isName(token)
          && (token.type() != HaskellParser.CONSTRUCTOR || token.spacing().startsLine())) {
        values.add(Tokens.identifier(token));
        expectsName = false;
        afterName = true;
      } else if (!token.is("(") && !token.is(")")) {
        expectsName = token.is("::") || (afterName && token.is(","));
        afterName = false;
      }
    }
  }

  private void binding(List<Lexeme> head) {
    if (head.size() > 1 && head.get(0).type() == HaskellParser.INVALID && isName(head.get(1))) {
      // A pattern synonym.
      values.add(Tokens.identifier(head.get(1)));
      return;
    }
    Lexeme operator = definedOperator(head);
    if (operator != null) {
      values.add(Tokens.identifier(operator));
      return;
    }
    boolean isFunction =
        head.size() > 1 && head.get(0).type() == HaskellParser.VARIABLE && !head.get(1).is(",");
    for (Lexeme token : isFunction ? head.subList(0, 1) : head) {
      if (token.type() == HaskellParser.VARIABLE && token.qualifier().isEmpty()) {
        values.add(Tokens.identifier(token));
      }
    }
  }

  /** The operator of {@code p + q} or of {@code (+) p q}; one inside a parameter does not count. */
  private static @Nullable Lexeme definedOperator(List<Lexeme> head) {
    int depth = 0;
    for (int index = 1; index < head.size(); index++) {
      Lexeme before = head.get(index - 1);
      Lexeme token = head.get(index);
      if (before.is("(") || before.is(")")) {
        depth += before.is("(") ? 1 : -1;
      }
      boolean isOperator =
          token.type() == HaskellParser.SYMBOL
              || token.is("*")
              || (token.is("!") && !token.spacing().isPrefix())
              || (before.is("`") && isName(token));
      if (isOperator && (depth == 0 || index == 1) && !Tokens.identifier(token).isConstructor()) {
        return token;
      }
    }
    return null;
  }

  private static boolean isName(Lexeme token) {
    return token.type() == HaskellParser.VARIABLE
        || token.type() == HaskellParser.CONSTRUCTOR
        || token.type() == HaskellParser.SYMBOL;
  }

  private static int headEnd(List<Lexeme> tokens) {
    for (int index = 0; index < tokens.size(); index++) {
      Lexeme token = tokens.get(index);
      if (token.is("=") || token.is("|") || token.is("::") || token.is("where")) {
        return index;
      }
    }
    return tokens.size();
  }
}
