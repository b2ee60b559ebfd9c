package io.hmflow.infer.deriving;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Derives {@code Eq} and {@code Ord}. */
final class Comparisons {
  /**
   * Up to this many constructors, GHC orders by the last field's {@code <}, which a user may
   * define.
   */
  private static final int FEW_CONSTRUCTORS = 6;

  private final Target target;
  private final Terms terms;

  Comparisons(Target target) {
    this.target = target;
    this.terms = target.terms();
  }

  Derivation equality() {
    Term equals =
        pairwise(
            (lefts, rights) ->
                chain(
                    WiredIn.AND,
                    Lists.zip(lefts, rights, (a, b) -> terms.call(WiredIn.EQUALS, a, b)),
                    Builtins.TRUE),
            (left, right) ->
                terms.construct(target.variants().isEmpty() ? Builtins.TRUE : Builtins.FALSE));
    return new Derivation(Map.of("==", equals), target.everyField());
  }

  Derivation order() {
    Map<String, Term> methods = new HashMap<>();
    methods.put(
        "compare",
        pairwise(
            (lefts, rights) ->
                chain(
                    WiredIn.THEN_COMPARE,
                    Lists.zip(lefts, rights, (a, b) -> terms.call(WiredIn.COMPARE, a, b)),
                    WiredIn.EQUAL_ORDER),
            (left, right) ->
                target.variants().isEmpty()
                    ? terms.construct(WiredIn.EQUAL_ORDER)
                    : terms.call(WiredIn.COMPARE, target.tagOf(left), target.tagOf(right))));
    if (!target.variants().isEmpty()
        && !target.isEnumeration()
        && target.variants().size() <= FEW_CONSTRUCTORS) {
      methods.put(
          "<",
          pairwise(
              this::less,
              (left, right) -> terms.call(WiredIn.LESS, target.tagOf(left), target.tagOf(right))));
      methods.put(">", byLess(true, false));
      methods.put("<=", byLess(true, true));
      methods.put(">=", byLess(false, true));
    }
    return new Derivation(methods, target.everyField());
  }

  /** One equation for each constructor against itself, and one for the rest. */
  private Term pairwise(
      BiFunction<List<Term>, List<Term>, Term> sameConstructor,
      BiFunction<Binder.Local, Binder.Local, Term> otherwise) {
    List<Clause> clauses = new ArrayList<>();
    for (Target.Variant variant : target.variants()) {
      List<Binder.Local> lefts = variant.locals("a");
      List<Binder.Local> rights = variant.locals("b");
      clauses.add(
          terms.clause(
              List.of(target.pattern(variant, lefts), target.pattern(variant, rights)),
              sameConstructor.apply(terms.variables(lefts), terms.variables(rights))));
    }
    if (clauses.size() != 1) {
      List<Binder.Local> both = Terms.locals("value", 2);
      clauses.add(terms.clause(terms.bindAll(both), otherwise.apply(both.get(0), both.get(1))));
    }
    return terms.function("", clauses);
  }

  private Term chain(Name operator, List<Term> operands, Name whenEmpty) {
    if (operands.isEmpty()) {
      return terms.construct(whenEmpty);
    }
    return operands.size() == 1
        ? operands.get(0)
        : terms.call(
            operator, operands.get(0), chain(operator, Lists.from(operands, 1), whenEmpty));
  }

  private Term less(List<Term> lefts, List<Term> rights) {
    if (lefts.size() <= 1) {
      return lefts.isEmpty()
          ? terms.construct(Builtins.FALSE)
          : terms.call(WiredIn.LESS, lefts.get(0), rights.get(0));
    }
    return new Term.Case(
        terms.span(),
        List.of(terms.call(WiredIn.COMPARE, lefts.get(0), rights.get(0))),
        List.of(
            terms.clause(
                List.of(terms.pattern(WiredIn.LESS_ORDER, List.of())),
                terms.construct(Builtins.TRUE)),
            terms.clause(
                List.of(terms.pattern(WiredIn.EQUAL_ORDER, List.of())),
                less(Lists.from(lefts, 1), Lists.from(rights, 1))),
            terms.clause(List.of(terms.wildcard()), terms.construct(Builtins.FALSE))));
  }

  private Term byLess(boolean swaps, boolean negates) {
    List<Binder.Local> both = Terms.locals("value", 2);
    Term less =
        terms.call(
            WiredIn.LESS,
            terms.variable(both.get(swaps ? 1 : 0)),
            terms.variable(both.get(swaps ? 0 : 1)));
    return terms.lambda(
        "",
        both,
        negates
            ? new Term.If(
                terms.span(), less, terms.construct(Builtins.FALSE), terms.construct(Builtins.TRUE))
            : less);
  }
}
