package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.LiteralSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The places, names and values of what the parser matched. */
final class Tokens {
  private Tokens() {}

  static Lexeme lexeme(Token token) {
    return (Lexeme) token;
  }

  static Span span(Token token) {
    return lexeme(token).span();
  }

  static Span span(ParserRuleContext phrase) {
    return span(phrase.start, phrase.stop);
  }

  static Span span(Token first, Token last) {
    return join(span(first), span(last));
  }

  /** A phrase that runs into or out of an included file is placed at its start. */
  static Span join(Span first, Span last) {
    return first.file().equals(last.file()) && first.line() <= last.endLine()
        ? first.to(last)
        : first;
  }

  static Identifier identifier(Token token) {
    Lexeme lexeme = lexeme(token);
    return new Identifier(lexeme.span(), lexeme.qualifier(), lexeme.text());
  }

  static List<Identifier> identifiers(List<Token> tokens) {
    List<Identifier> names = new ArrayList<>();
    for (Token token : tokens) {
      names.add(identifier(token));
    }
    return List.copyOf(names);
  }

  static Identifier moduleName(Token token) {
    return new Identifier(span(token), "", token.getText());
  }

  /** The name of {@code ()}, or of the tuple constructor with this many commas. */
  static Identifier tupleName(Span span, int commas) {
    return new Identifier(span, "", "(" + ",".repeat(commas) + ")");
  }

  /** Checks a name at the place that defines it. */
  static Identifier binder(Identifier name) {
    if (name.isQualified()) {
      throw new SyntaxException(
          name.span(), "the qualified name '" + name + "' cannot be defined here");
    }
    return name;
  }

  static Identifier variableBinder(Identifier name) {
    if (name.isConstructor()) {
      throw new SyntaxException(
          name.span(), "expected a variable, but found the constructor '" + name + "'");
    }
    return binder(name);
  }

  static LiteralSyntax literal(Token token) {
    return Objects.requireNonNull(lexeme(token).literal());
  }

  static String string(Token token) {
    if (literal(token) instanceof LiteralSyntax.OfString string) {
      return string.value();
    }
    throw new SyntaxException(span(token), "expected a string, but found " + token.getText());
  }
}
