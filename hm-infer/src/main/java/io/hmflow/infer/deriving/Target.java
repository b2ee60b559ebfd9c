package io.hmflow.infer.deriving;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The data type of a derived instance, with its fields at the instance's types.
 *
 * @param unapplied variables for the parameters that the instance leaves off, as for {@code
 *     Functor}
 * @param terms builds terms at the place of the deriving clause
 */
record Target(
    OpenConstraint head,
    DataType type,
    List<Variant> variants,
    List<Rigid> unapplied,
    Terms terms,
    Environment environment) {

  /** One constructor. */
  record Variant(DataConstructor constructor, ValueInfo.Constructor info, List<OpenType> fields) {
    Name name() {
      return constructor.name();
    }

    /** New variables, one for each field. */
    List<Binder.Local> locals(String prefix) {
      return Terms.locals(prefix, fields.size());
    }
  }

  /** Empty if a constructor has an error. */
  static Optional<Target> of(OpenConstraint head, Span span, Environment environment) {
    OpenType last =
        head.arguments().isEmpty() ? OpenType.Broken.TYPE : Lists.last(head.arguments());
    Name name =
        OpenTypes.headOf(last)
            .filter(found -> !found.equals(Builtins.FUNCTION))
            .orElseThrow(() -> new Refusal("its last argument must be a data type"));
    DataType type = environment.dataType(name);
    List<OpenType> arguments = OpenTypes.arguments(last);
    Thawer thawer = new Thawer(type.parameters().subList(0, arguments.size()), arguments);
    List<Rigid> unapplied = thawer.bind(Lists.from(type.parameters(), arguments.size()), 0);
    List<Variant> variants = new ArrayList<>();
    for (DataConstructor constructor : type.constructors()) {
      thawer.bind(constructor.existentials(), 0);
      ValueInfo.Constructor info = environment.constructorInfo(constructor.name()).orElse(null);
      if (info == null) {
        return Optional.empty();
      }
      variants.add(
          new Variant(
              constructor,
              info,
              Lists.map(constructor.fields(), field -> thawer.thaw(field.type()))));
    }
    return Optional.of(new Target(head, type, variants, unapplied, new Terms(span), environment));
  }

  boolean isEnumeration() {
    return !variants.isEmpty() && Lists.all(variants, variant -> variant.fields().isEmpty());
  }

  /** The class at the type of every field. */
  List<OpenConstraint> everyField() {
    List<OpenConstraint> needs = new ArrayList<>();
    for (Variant variant : variants) {
      if (Lists.any(variant.fields(), OpenTypes::hasQuantifier)) {
        throw new Refusal(
            "a field of " + Reporter.quote(variant.name().text()) + " has a quantified type");
      }
      variant
          .fields()
          .forEach(field -> needs.add(new OpenConstraint(head.className(), List.of(field))));
    }
    return needs;
  }

  TermPattern pattern(Variant variant, List<Binder.Local> fields) {
    return terms.pattern(variant.name(), terms.bindAll(fields));
  }

  /**
   * A method by its equations; with none, the type has no values and it evaluates its last
   * parameter.
   */
  Term method(int arity, List<Clause> clauses) {
    if (!clauses.isEmpty()) {
      return terms.function("", clauses);
    }
    Binder.Local value = new Binder.Local("value");
    List<TermPattern> patterns = new ArrayList<>(Collections.nCopies(arity - 1, terms.wildcard()));
    patterns.add(new TermPattern.Strict(terms.span(), terms.bind(value)));
    return terms.function(
        "",
        List.of(
            terms.clause(
                patterns, new Term.Case(terms.span(), List.of(terms.variable(value)), List.of()))));
  }

  /** The function from a value to the place of its constructor. */
  Term tagFunction(String role) {
    return terms.function(role, tagClauses());
  }

  Term tagOf(Binder.Local value) {
    return new Term.Case(terms.span(), List.of(terms.variable(value)), tagClauses());
  }

  private List<Clause> tagClauses() {
    return Lists.map(
        variants,
        variant ->
            terms.clause(
                List.of(
                    terms.pattern(
                        variant.name(),
                        Collections.nCopies(variant.fields().size(), terms.wildcard()))),
                terms.integer(variant.constructor().tag())));
  }
}
