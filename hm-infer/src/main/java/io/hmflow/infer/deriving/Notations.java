package io.hmflow.infer.deriving;

import io.hmflow.core.Lists;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Derives {@code Show} and {@code Read}, which both follow how a constructor is declared. */
final class Notations {
  private static final int APPLICATION = 10;

  /** A part of a constructor's notation. */
  private sealed interface Piece {}

  /** Text as it is shown, and the lexemes that are read for it. */
  private record Text(String shown, List<String> lexemes) implements Piece {
    Text(String shown, String... lexemes) {
      this(shown, List.of(lexemes));
    }
  }

  /** The next field, at a precedence. */
  private record Argument(int precedence) implements Piece {}

  private final Target target;
  private final Terms terms;

  Notations(Target target) {
    this.target = target;
    this.terms = target.terms();
  }

  Derivation show() {
    return new Derivation(
        Map.of("showsPrec", target.method(2, Lists.map(target.variants(), this::showClause))),
        target.everyField());
  }

  private Clause showClause(Target.Variant variant) {
    Binder.Local precedence = new Binder.Local("precedence");
    Binder.Local rest = new Binder.Local("rest");
    List<Binder.Local> fields = variant.locals("field");
    List<TermPattern> parameters = List.of(terms.bind(precedence), target.pattern(variant, fields));
    List<Piece> pieces = notation(variant);
    if (fields.isEmpty()) {
      return terms.clause(
          parameters,
          terms.call(WiredIn.SHOW_STRING, terms.string(((Text) pieces.get(0)).shown())));
    }
    Term text = terms.variable(rest);
    int field = fields.size();
    for (int i = pieces.size() - 1; i >= 0; i--) {
      if (pieces.get(i) instanceof Argument argument) {
        field--;
        text =
            terms.call(
                WiredIn.SHOWS_PREC,
                terms.integer(argument.precedence()),
                terms.variable(fields.get(field)),
                text);
      } else {
        text = terms.call(WiredIn.SHOW_STRING, terms.string(((Text) pieces.get(i)).shown()), text);
      }
    }
    Term isNested =
        terms.call(WiredIn.LESS, terms.integer(precedenceOf(variant)), terms.variable(precedence));
    return terms.clause(
        parameters,
        terms.call(WiredIn.SHOW_PAREN, isNested, terms.lambda("shows", List.of(rest), text)));
  }

  Derivation read() {
    Binder.Local precedence = new Binder.Local("precedence");
    Term alternatives =
        new Term.ListOf(
            terms.span(), Lists.map(target.variants(), variant -> parser(variant, precedence)));
    Term method =
        terms.lambda("", List.of(precedence), terms.call(WiredIn.READ_ALTERNATIVES, alternatives));
    return new Derivation(Map.of("readsPrec", method), target.everyField());
  }

  private Term parser(Target.Variant variant, Binder.Local precedence) {
    Term parser = terms.call(WiredIn.READ_PURE, terms.construct(variant.name()));
    for (Piece piece : notation(variant)) {
      if (piece instanceof Argument argument) {
        parser = terms.call(WiredIn.READ_FIELD, parser, terms.integer(argument.precedence()));
      } else {
        for (String lexeme : ((Text) piece).lexemes()) {
          parser = terms.call(WiredIn.READ_SKIP, parser, terms.string(lexeme));
        }
      }
    }
    boolean isAtom = variant.fields().isEmpty() || !variant.info().fieldNames().isEmpty();
    Term own = terms.integer(isAtom ? APPLICATION + 1 : precedenceOf(variant));
    return terms.call(WiredIn.READ_CONSTRUCTOR, terms.variable(precedence), own, parser);
  }

  private int precedenceOf(Target.Variant variant) {
    return variant.info().isInfix()
        ? target.environment().fixity(variant.name()).precedence()
        : APPLICATION;
  }

  private List<Piece> notation(Target.Variant variant) {
    String name = variant.name().text();
    if (variant.info().isInfix()) {
      Argument operand = new Argument(precedenceOf(variant) + 1);
      Text operator =
          isOperator(name)
              ? new Text(" " + name + " ", name)
              : new Text(" `" + name + "` ", "`", name, "`");
      return List.of(operand, operator, operand);
    }
    List<Piece> pieces = new ArrayList<>(List.of(prefix(name)));
    List<String> names = variant.info().fieldNames();
    for (int i = 0; i < variant.fields().size(); i++) {
      if (names.isEmpty()) {
        pieces.addAll(List.of(new Text(" "), new Argument(APPLICATION + 1)));
      } else {
        Text opening = i == 0 ? new Text(" {", "{") : new Text(", ", ",");
        pieces.addAll(
            List.of(opening, prefix(names.get(i)), new Text(" = ", "="), new Argument(0)));
      }
    }
    if (!names.isEmpty()) {
      pieces.add(new Text("}", "}"));
    }
    return joined(pieces);
  }

  private static List<Piece> joined(List<Piece> pieces) {
    List<Piece> result = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Text next
          && !result.isEmpty()
          && Lists.last(result) instanceof Text last) {
        result.set(
            result.size() - 1,
            new Text(last.shown() + next.shown(), Lists.concat(last.lexemes(), next.lexemes())));
      } else {
        result.add(piece);
      }
    }
    return result;
  }

  private static Text prefix(String name) {
    return isOperator(name) ? new Text("(" + name + ")", "(", name, ")") : new Text(name, name);
  }

  private static boolean isOperator(String name) {
    return !Character.isLetter(name.codePointAt(0)) && !name.startsWith("_");
  }
}
