package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Dialect;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.BracketsContext;
import io.hmflow.syntax.grammar.HaskellParser.EndContext;
import io.hmflow.syntax.grammar.HaskellParser.IfContext;
import io.hmflow.syntax.grammar.Keywords;
import io.hmflow.syntax.grammar.Layout;
import io.hmflow.syntax.grammar.Lexeme;
import io.hmflow.syntax.grammar.StopAtFirstError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Explains why the parser stopped: an invalid token, an extension, or plain wrong syntax. */
final class ParseErrors extends StopAtFirstError {
  private static final int LONGEST_QUOTATION = 30;

  private final List<Lexeme> lexemes;
  private final Layout layout;
  private final Dialect dialect;
  private int declarationStart;

  ParseErrors(List<Lexeme> lexemes, Layout layout, Dialect dialect) {
    this.lexemes = lexemes;
    this.layout = layout;
    this.dialect = dialect;
  }

  void enterDeclaration(int position) {
    declarationStart = position;
  }

  /** Explains a token that follows a complete declaration. */
  Diagnostic leftOver() {
    Lexeme found = layout.current();
    return knownCause(found)
        .orElse(new Diagnostic(found.span(), "syntax", "unexpected " + quote(found), hints(found)));
  }

  @Override
  protected Diagnostic explain(Parser parser) {
    Lexeme found = lexemes.get(layout.index());
    IntervalSet expected = parser.getExpectedTokens();
    // An 'if' has taken the semicolon by now, since one may come before 'then' and 'else'.
    boolean cutOff =
        parser.getContext() instanceof IfContext
            ? layout.isAtItemBoundary()
            : layout.current().isImplied();
    if (found.type() == Token.EOF || (cutOff && found.problem() == null)) {
      return endsEarly(found, describe(expected), openerNote(parser));
    }
    if (parser.getContext() instanceof BracketsContext list
        && !list.qualifiers.isEmpty()
        && found.type() == HaskellParser.BAR) {
      return Extension.PARALLEL_LIST_COMP.unsupportedAt(
          found.span(), "a second '|' in a comprehension");
    }
    if (parser.getContext() instanceof EndContext && expected.contains(Token.EOF)) {
      return leftOver();
    }
    List<String> notes = new ArrayList<>(openerNote(parser));
    notes.addAll(hints(found));
    return knownCause(found)
        .orElse(
            new Diagnostic(
                found.span(),
                "syntax",
                "expected " + describe(expected) + ", but found " + quote(found),
                notes));
  }

  /** The fault is placed at the end of the unfinished phrase, not at the innocent line after it. */
  private Diagnostic endsEarly(Lexeme next, String expected, List<String> openerNote) {
    Lexeme last = layout.previous();
    List<String> notes = new ArrayList<>(openerNote);
    if (next.type() != Token.EOF) {
      notes.add("if line " + next.span().line() + " is meant to continue this, indent it further");
    }
    return new Diagnostic(
        last.span(), "syntax", "expected " + expected + " after " + quote(last), notes);
  }

  private Optional<Diagnostic> knownCause(Lexeme found) {
    Span span = found.span();
    int declaration = lexemes.get(declarationStart).type();
    boolean inClass =
        layout.index() > declarationStart
            && (declaration == HaskellParser.CLASS || declaration == HaskellParser.INSTANCE);
    boolean afterTypeKeyword = layout.index() == declarationStart + 1 && isTypeKeyword(declaration);
    if (afterTypeKeyword && (found.is("family") || found.is("instance"))) {
      return Optional.of(
          Extension.TYPE_FAMILIES.unsupportedAt(
              span, "'" + layout.previous().text() + " " + found.text() + "'"));
    }
    if (inClass && isTypeKeyword(found.type())) {
      return Optional.of(Extension.TYPE_FAMILIES.unsupportedAt(span, "an associated type"));
    }
    if (inClass && found.is("default")) {
      return Optional.of(Extension.DEFAULT_SIGNATURES.unsupportedAt(span, "a default signature"));
    }
    if (found.type() == HaskellParser.THEN
        && layout.previous().type() == HaskellParser.COMMA
        && dialect.has(Extension.TRANSFORM_LIST_COMP)) {
      return Optional.of(
          Extension.TRANSFORM_LIST_COMP.unsupportedAt(span, "'then' in a comprehension"));
    }
    if (layout.current().type() == HaskellParser.VIA) {
      return Optional.of(Extension.DERIVING_VIA.unsupportedAt(span, "'via'"));
    }
    if (found.spacing().isPrefix() && found.is("@") && !dialect.has(Extension.TYPE_APPLICATIONS)) {
      return Optional.of(Extension.TYPE_APPLICATIONS.missingAt(span, "a type argument"));
    }
    Lexeme suspect = found.is("=") || found.is("<-") || found.is("->") ? firstOfLine() : found;
    if (suspect.spacing().isPrefix() && suspect.is("!") && !dialect.has(Extension.BANG_PATTERNS)) {
      return Optional.of(Extension.BANG_PATTERNS.missingAt(suspect.span(), "a bang pattern"));
    }
    return Optional.ofNullable(found.problem());
  }

  /** A bang there is taken for an operator, so the parser gets as far as the end of its pattern. */
  private Lexeme firstOfLine() {
    int position = layout.index();
    while (position > declarationStart && !lexemes.get(position).spacing().startsLine()) {
      position--;
    }
    return lexemes.get(position);
  }

  private static boolean isTypeKeyword(int type) {
    return type == HaskellParser.TYPE
        || type == HaskellParser.DATA
        || type == HaskellParser.NEWTYPE;
  }

  private List<String> hints(Lexeme found) {
    boolean onFirstLine = found.span().line() == lexemes.get(declarationStart).span().line();
    if (found.is("=")) {
      return List.of(
          onFirstLine
              ? "a comparison is written '==', and a definition inside 'do' needs 'let'"
              : "a definition must line up with the others of its block, and inside 'do' it needs 'let'");
    }
    if (found.is("<-")) {
      return List.of(
          "'<-' belongs in a statement; check that there is a 'do' and that its statements line up");
    }
    return found.spacing().startsLine() ? List.of("check the indentation of this line") : List.of();
  }

  private static List<String> openerNote(Parser parser) {
    Lexeme opener = Tokens.lexeme(parser.getContext().start);
    boolean needsPartner =
        switch (opener.type()) {
          case HaskellParser.OPEN_PARENTHESIS,
              HaskellParser.OPEN_BRACKET,
              HaskellParser.OPEN_BRACE,
              HaskellParser.IF,
              HaskellParser.CASE ->
              true;
          default -> false;
        };
    return needsPartner && !opener.equals(parser.getCurrentToken())
        ? List.of(
            "the "
                + quote(opener)
                + " at line "
                + opener.span().line()
                + ", column "
                + opener.span().col()
                + " is not finished")
        : List.of();
  }

  private static String describe(IntervalSet expected) {
    if (expected.contains(HaskellParser.IMPORT) && expected.contains(HaskellParser.DATA)) {
      return "a declaration";
    }
    if (expected.contains(HaskellParser.DO)) {
      return "an expression or pattern";
    }
    if (expected.contains(HaskellParser.OPEN_BRACKET)) {
      return "a type";
    }
    List<String> choices = new ArrayList<>();
    for (int type : expected.toArray()) {
      if (type == HaskellParser.VARIABLE) {
        choices.add("a name");
      } else if (type == HaskellParser.CONSTRUCTOR && !expected.contains(HaskellParser.VARIABLE)) {
        choices.add("a capitalised name");
      } else if (type == HaskellParser.SYMBOL) {
        return "an operator";
      } else if (type > 0 && !Keywords.spelling(type).isEmpty()) {
        choices.add("'" + Keywords.spelling(type) + "'");
      }
    }
    return String.join(" or ", choices);
  }

  private static String quote(Lexeme token) {
    String text = token.getText();
    if (text.length() > LONGEST_QUOTATION || text.indexOf('\n') >= 0) {
      return token.type() == HaskellParser.LITERAL ? "a literal" : "a long name";
    }
    return token.type() == HaskellParser.LITERAL ? text : "'" + text + "'";
  }
}
