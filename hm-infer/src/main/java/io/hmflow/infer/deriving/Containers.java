package io.hmflow.infer.deriving;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Derives {@code Functor}, {@code Foldable} and {@code Traversable}, by following the type's last
 * parameter through each field.
 */
final class Containers {
  private final Target target;
  private final Terms terms;
  private final Binder.Local function = new Binder.Local("f");
  private final List<OpenConstraint> needs = new ArrayList<>();

  /** Builds a term for one constructor or tuple, from the types and variables of its fields. */
  @FunctionalInterface
  private interface ForFields {
    Term build(Name constructor, List<OpenType> types, List<Term> fields);
  }

  Containers(Target target) {
    this.target = target;
    this.terms = target.terms();
  }

  Derivation functor() {
    return new Derivation(
        Map.of("fmap", new Mapping(false).method(), "<$", new Mapping(true).method()), needs);
  }

  /** {@code fmap}, or {@code <$}, whose first parameter is the element to put everywhere. */
  private final class Mapping {
    private final boolean replaces;

    Mapping(boolean replaces) {
      this.replaces = replaces;
    }

    Term method() {
      return Containers.this.method(
          List.of(function), (name, types, fields) -> mapFields(name, types, fields, true));
    }

    private Term mapFields(
        Name constructor, List<OpenType> types, List<Term> fields, boolean isCovariant) {
      return terms.construct(
          constructor, Lists.zip(types, fields, (type, field) -> map(type, field, isCovariant)));
    }

    private Term map(OpenType type, Term value, boolean isCovariant) {
      if (!holdsElements(type)) {
        return value;
      } else if (isElement(type)) {
        if (!isCovariant) {
          throw new Refusal("its last parameter is taken as an argument by a function in a field");
        }
        return replaces ? terms.variable(function) : apply(value);
      } else if (type instanceof OpenType.Forall forall) {
        return map(forall.body(), value, isCovariant);
      } else if (OpenTypes.isFunction(type)) {
        List<OpenType> arrow = OpenTypes.arguments(type);
        return lambda(
            x ->
                map(
                    arrow.get(1),
                    terms.call(value, List.of(map(arrow.get(0), x, !isCovariant))),
                    isCovariant));
      } else if (isTuple(type)) {
        return open(
            type, value, (name, types, fields) -> mapFields(name, types, fields, isCovariant));
      }
      OpenType inner = contents(type);
      return isElement(inner) && isCovariant
          ? terms.call(replaces ? WiredIn.REPLACE : WiredIn.FMAP, terms.variable(function), value)
          : terms.call(WiredIn.FMAP, lambda(x -> map(inner, x, isCovariant)), value);
    }
  }

  Derivation foldable() {
    Binder.Local end = new Binder.Local("end");
    Term foldr =
        method(
            List.of(function, end),
            (name, types, fields) -> foldFields(types, fields, terms.variable(end)));
    Term foldMap = method(List.of(function), this::combineFields);
    Term isNull = method(List.of(), this::areEmpty);
    return new Derivation(Map.of("foldr", foldr, "foldMap", foldMap, "null", isNull), needs);
  }

  private Term areEmpty(Name constructor, List<OpenType> types, List<Term> fields) {
    if (Lists.any(types, this::hasAnElement)) {
      return terms.construct(Builtins.FALSE);
    }
    Term result = null;
    for (int i = types.size() - 1; i >= 0; i--) {
      if (holdsElements(types.get(i))) {
        Term part = isEmpty(types.get(i), fields.get(i));
        result = result == null ? part : terms.call(WiredIn.AND, part, result);
      }
    }
    return result == null ? terms.construct(Builtins.TRUE) : result;
  }

  private Term isEmpty(OpenType type, Term value) {
    if (isTuple(type)) {
      return open(type, value, this::areEmpty);
    }
    OpenType inner = contents(type);
    return hasAnElement(inner)
        ? terms.call(WiredIn.NULL, value)
        : terms.call(WiredIn.ALL, lambda(x -> isEmpty(inner, x)), value);
  }

  private boolean hasAnElement(OpenType type) {
    return isElement(type)
        || (isTuple(type) && Lists.any(OpenTypes.arguments(type), this::hasAnElement));
  }

  private Term foldFields(List<OpenType> types, List<Term> fields, Term end) {
    Term result = end;
    for (int i = types.size() - 1; i >= 0; i--) {
      result = fold(types.get(i), fields.get(i), result);
    }
    return result;
  }

  private Term fold(OpenType type, Term value, Term end) {
    if (!holdsElements(type)) {
      return end;
    } else if (isElement(type)) {
      return apply(value, end);
    } else if (isTuple(type)) {
      return open(type, value, (name, types, fields) -> foldFields(types, fields, end));
    }
    OpenType inner = contents(type);
    List<Binder.Local> both = Terms.locals("x", 2);
    Term step =
        terms.lambda(
            "step", both, fold(inner, terms.variable(both.get(0)), terms.variable(both.get(1))));
    return terms.call(
        WiredIn.FOLDR, isElement(inner) ? terms.variable(function) : step, end, value);
  }

  private Term combineFields(Name constructor, List<OpenType> types, List<Term> fields) {
    Term result = null;
    for (int i = types.size() - 1; i >= 0; i--) {
      if (holdsElements(types.get(i))) {
        Term part = visit(WiredIn.FOLD_MAP, this::combineFields, types.get(i), fields.get(i));
        result = result == null ? part : terms.call(WiredIn.MAPPEND, part, result);
      }
    }
    return result == null ? terms.global(WiredIn.MEMPTY) : result;
  }

  Derivation traversable() {
    return new Derivation(
        Map.of("traverse", method(List.of(function), this::traverseFields)), needs);
  }

  private Term traverseFields(Name constructor, List<OpenType> types, List<Term> fields) {
    List<Term> effects = new ArrayList<>();
    List<Binder.Local> results = new ArrayList<>();
    List<Term> rebuilt = new ArrayList<>(fields);
    for (int i = 0; i < types.size(); i++) {
      if (holdsElements(types.get(i))) {
        effects.add(visit(WiredIn.TRAVERSE, this::traverseFields, types.get(i), fields.get(i)));
        results.add(new Binder.Local("result"));
        rebuilt.set(i, terms.variable(Lists.last(results)));
      }
    }
    Term value = terms.construct(constructor, rebuilt);
    if (effects.isEmpty()) {
      return terms.call(WiredIn.PURE, value);
    }
    Term build = terms.lambda("build", results, value);
    if (effects.size() == 1) {
      return terms.call(WiredIn.FMAP, build, effects.get(0));
    }
    Term result = terms.call(WiredIn.LIFT_2, build, effects.get(0), effects.get(1));
    for (Term effect : Lists.from(effects, 2)) {
      result = terms.call(WiredIn.SEQUENCE_APPLY, result, effect);
    }
    return result;
  }

  /**
   * Applies the function to the elements in a value, through {@code method} for other containers.
   */
  private Term visit(Name method, ForFields forTuple, OpenType type, Term value) {
    if (isElement(type)) {
      return apply(value);
    } else if (isTuple(type)) {
      return open(type, value, forTuple);
    }
    OpenType inner = contents(type);
    return terms.call(
        method,
        isElement(inner)
            ? terms.variable(function)
            : lambda(x -> visit(method, forTuple, inner, x)),
        value);
  }

  /** The last argument of another container, whose own instance is then needed. */
  private OpenType contents(OpenType type) {
    List<OpenType> arguments = OpenTypes.arguments(type);
    if (arguments.isEmpty()
        || OpenTypes.isFunction(type)
        || holdsElements(OpenTypes.dropArguments(type, 1))) {
      throw new Refusal(
          "a field has the type's last parameter elsewhere than as the last argument of a data type");
    }
    needs.add(
        new OpenConstraint(target.head().className(), List.of(OpenTypes.dropArguments(type, 1))));
    return Lists.last(arguments);
  }

  private Term method(List<Binder.Local> first, ForFields body) {
    List<Clause> clauses = new ArrayList<>();
    for (Target.Variant variant : target.variants()) {
      List<Binder.Local> fields = variant.locals("field");
      clauses.add(
          terms.clause(
              Lists.concat(terms.bindAll(first), List.of(target.pattern(variant, fields))),
              body.build(variant.name(), variant.fields(), terms.variables(fields))));
    }
    return target.method(first.size() + 1, clauses);
  }

  private Term open(OpenType tuple, Term value, ForFields body) {
    List<OpenType> types = OpenTypes.arguments(tuple);
    List<Binder.Local> components = Terms.locals("component", types.size());
    Name constructor = Builtins.tuple(types.size());
    return terms.match(
        value,
        terms.pattern(constructor, terms.bindAll(components)),
        body.build(constructor, types, terms.variables(components)));
  }

  private Term lambda(UnaryOperator<Term> body) {
    Binder.Local parameter = new Binder.Local("x");
    return terms.lambda("lambda", List.of(parameter), body.apply(terms.variable(parameter)));
  }

  private Term apply(Term... arguments) {
    return terms.call(terms.variable(function), List.of(arguments));
  }

  private boolean holdsElements(OpenType type) {
    return OpenTypes.mentions(type, target.unapplied().get(0));
  }

  private boolean isElement(OpenType type) {
    return target.unapplied().get(0).equals(type);
  }

  private static boolean isTuple(OpenType type) {
    return OpenTypes.headOf(type).filter(Builtins::isTuple).isPresent();
  }
}
