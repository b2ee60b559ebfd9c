package io.hmflow.infer.deriving;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Derives {@code Enum}, {@code Bounded} and {@code Ix}. */
final class Enumerations {
  private final Target target;
  private final Terms terms;

  Enumerations(Target target) {
    this.target = target;
    this.terms = target.terms();
  }

  Derivation enumeration() {
    if (!target.isEnumeration()) {
      throw new Refusal("the type must have constructors, all without fields");
    }
    Term lastTag = terms.integer(target.variants().size() - 1);
    return new Derivation(
        Map.of(
            "fromEnum", target.tagFunction(""),
            "toEnum", fromTag(""),
            "enumFrom", forwardingTo(WiredIn.ENUM_FROM_UP_TO, 1, lastTag),
            "enumFromThen", forwardingTo(WiredIn.ENUM_FROM_THEN_UP_TO, 2, lastTag)),
        List.of());
  }

  Derivation bounded() {
    requireEnumerationOrProduct();
    return new Derivation(
        Map.of(
            "minBound", filledWith(target.variants().get(0), WiredIn.MIN_BOUND),
            "maxBound", filledWith(Lists.last(target.variants()), WiredIn.MAX_BOUND)),
        target.everyField());
  }

  Derivation index() {
    requireEnumerationOrProduct();
    if (target.isEnumeration()) {
      return new Derivation(
          Map.of(
              "range",
                  forwardingTo(
                      WiredIn.RANGE_BY_TAG, 1, target.tagFunction("tag"), fromTag("fromTag")),
              "index", forwardingTo(WiredIn.INDEX_BY_TAG, 2, target.tagFunction("tag")),
              "inRange", forwardingTo(WiredIn.IN_RANGE_BY_TAG, 2, target.tagFunction("tag"))),
          List.of());
    }
    return productIndex(target.variants().get(0));
  }

  /** A product is indexed as the nested pairs of its fields are. */
  private Derivation productIndex(Target.Variant product) {
    List<Binder.Local> lows = product.locals("low");
    List<Binder.Local> highs = product.locals("high");
    List<Binder.Local> fields = product.locals("field");
    TermPattern bounds =
        terms.pattern(
            Builtins.tuple(2),
            List.of(target.pattern(product, lows), target.pattern(product, highs)));
    Term pairBounds = terms.tuple(List.of(pairs(lows), pairs(highs)));
    Term rebuild =
        terms.function(
            "build",
            List.of(
                terms.clause(
                    List.of(pairsPattern(fields)),
                    terms.construct(product.name(), terms.variables(fields)))));
    Function<Name, Term> byPairs =
        method ->
            terms.function(
                "",
                List.of(
                    terms.clause(
                        List.of(bounds, target.pattern(product, fields)),
                        terms.call(method, pairBounds, pairs(fields)))));
    Term range = terms.call(WiredIn.MAP, rebuild, terms.call(WiredIn.RANGE, pairBounds));
    return new Derivation(
        Map.of(
            "range", terms.function("", List.of(terms.clause(List.of(bounds), range))),
            "index", byPairs.apply(WiredIn.INDEX),
            "inRange", byPairs.apply(WiredIn.IN_RANGE)),
        target.everyField());
  }

  private Term pairs(List<Binder.Local> fields) {
    Term first = terms.variable(fields.get(0));
    return fields.size() == 1 ? first : terms.tuple(List.of(first, pairs(Lists.from(fields, 1))));
  }

  private TermPattern pairsPattern(List<Binder.Local> fields) {
    TermPattern first = terms.bind(fields.get(0));
    return fields.size() == 1
        ? first
        : terms.pattern(Builtins.tuple(2), List.of(first, pairsPattern(Lists.from(fields, 1))));
  }

  private void requireEnumerationOrProduct() {
    if (!target.isEnumeration() && target.variants().size() != 1) {
      throw new Refusal("the type must have one constructor, or only constructors without fields");
    }
  }

  private Term filledWith(Target.Variant variant, Name method) {
    return terms.construct(
        variant.name(), Collections.nCopies(variant.fields().size(), terms.global(method)));
  }

  private Term fromTag(String role) {
    List<Clause> clauses = new ArrayList<>();
    for (Target.Variant variant : target.variants()) {
      TermPattern tag =
          new TermPattern.Constant(terms.span(), new Literal.OfInt(variant.constructor().tag()));
      clauses.add(terms.clause(List.of(tag), terms.construct(variant.name())));
    }
    Term failure =
        terms.call(
            WiredIn.BAD_ENUM_ARGUMENT,
            terms.string(target.type().name().text()),
            terms.string("toEnum"));
    clauses.add(terms.clause(List.of(terms.wildcard()), failure));
    return terms.function(role, clauses);
  }

  /** A method that passes its parameters on to a library function, after some other arguments. */
  private Term forwardingTo(Name function, int arity, Term... first) {
    List<Binder.Local> parameters = Terms.locals("argument", arity);
    return terms.lambda(
        "",
        parameters,
        terms.call(
            terms.global(function), Lists.concat(List.of(first), terms.variables(parameters))));
  }
}
