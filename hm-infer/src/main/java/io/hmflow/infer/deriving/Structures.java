package io.hmflow.infer.deriving;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Literal;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import java.util.List;
import java.util.Map;

/** Derives the methods that visit each field of a value, whatever its type. */
final class Structures {
  private final Target target;
  private final Terms terms;

  Structures(Target target) {
    this.target = target;
    this.terms = target.terms();
  }

  /** What deepseq's default {@code rnf} does through a type's generic representation. */
  Derivation normalForm() {
    Term evaluate = target.method(1, Lists.map(target.variants(), this::evaluateFields));
    return new Derivation(Map.of("rnf", evaluate), target.everyField());
  }

  private Clause evaluateFields(Target.Variant variant) {
    List<Binder.Local> fields = variant.locals("field");
    Term result = terms.tuple(List.of());
    for (int i = fields.size() - 1; i >= 0; i--) {
      result = terms.call(WiredIn.DEEP_SEQ, terms.variable(fields.get(i)), result);
    }
    return terms.clause(List.of(target.pattern(variant, fields)), result);
  }

  Derivation data() {
    Binder.Local value = new Binder.Local("value");
    Term constructor =
        terms.call(
            WiredIn.CONSTRUCTOR_BY_TAG,
            terms.call(WiredIn.DATA_TYPE_OF, terms.variable(value)),
            target.tagOf(value));
    Term description =
        terms.call(
            WiredIn.DERIVED_DATA_TYPE,
            terms.string(target.type().name().text()),
            list(Lists.map(target.variants(), this::describe)));
    return new Derivation(
        Map.of(
            "gfoldl", target.method(3, Lists.map(target.variants(), this::fold)),
            "gunfold", target.method(3, Lists.map(target.variants(), this::unfold)),
            "toConstr", terms.lambda("", List.of(value), constructor),
            "dataTypeOf", terms.lambda("", List.of(new Binder.Local("value")), description)),
        target.everyField());
  }

  /** {@code gfoldl step start (C a b) = step (step (start C) a) b}. */
  private Clause fold(Target.Variant variant) {
    Binder.Local step = new Binder.Local("step");
    Binder.Local start = new Binder.Local("start");
    List<Binder.Local> fields = variant.locals("field");
    Term result = terms.call(terms.variable(start), List.of(terms.construct(variant.name())));
    for (Binder.Local field : fields) {
      result = terms.call(terms.variable(step), List.of(result, terms.variable(field)));
    }
    return terms.clause(
        List.of(terms.bind(step), terms.bind(start), target.pattern(variant, fields)), result);
  }

  /** {@code gunfold step start (tagOfConstructor -> 0) = step (step (start C))}. */
  private Clause unfold(Target.Variant variant) {
    Binder.Local step = new Binder.Local("step");
    Binder.Local start = new Binder.Local("start");
    Term result = terms.call(terms.variable(start), List.of(terms.construct(variant.name())));
    for (int i = 0; i < variant.fields().size(); i++) {
      result = terms.call(terms.variable(step), List.of(result));
    }
    TermPattern tag =
        new TermPattern.Constant(terms.span(), new Literal.OfInt(variant.constructor().tag()));
    TermPattern chosen =
        new TermPattern.View(terms.span(), terms.global(WiredIn.TAG_OF_CONSTRUCTOR), tag);
    return terms.clause(List.of(terms.bind(step), terms.bind(start), chosen), result);
  }

  private Term describe(Target.Variant variant) {
    return terms.tuple(
        List.of(
            terms.string(variant.name().text()),
            list(Lists.map(variant.info().fieldNames(), terms::string)),
            terms.construct(variant.info().isInfix() ? Builtins.TRUE : Builtins.FALSE)));
  }

  private Term list(List<Term> elements) {
    return elements.isEmpty()
        ? terms.construct(Builtins.NIL)
        : new Term.ListOf(terms.span(), elements);
  }
}
