package io.hmflow.infer.deriving;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.TypeShape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Derives a newtype's instance from that of the type inside it.
 *
 * <p>A newtype is a real box in Core, so each method converts: wherever the class's variable stands
 * in the method's type, a value is wrapped on its way out and unwrapped on its way in. Functions
 * are converted by composition, and data types by rebuilding them.
 */
final class Wrapping {
  /** A data type whose conversion is nested deeper than this is not regular. */
  private static final int DEEPEST = 24;

  /** A conversion that is being written, and which a recursive occurrence calls. */
  private record Conversion(OpenType type, boolean wraps, Binder.Local self) {}

  private final Target target;
  private final Terms terms;
  private final Name wrapper;
  private final Rigid marker = new Rigid("newtype", new Kind.Polymorphic(0));
  private final Deque<Conversion> inProgress = new ArrayDeque<>();

  Wrapping(Target target) {
    if (!target.type().isNewtype()
        || target.variants().size() != 1
        || target.variants().get(0).fields().size() != 1) {
      throw new Refusal("the type is not a newtype");
    }
    this.target = target;
    this.terms = target.terms();
    this.wrapper = target.variants().get(0).name();
  }

  Derivation derive() {
    List<OpenType> others =
        target.head().arguments().subList(0, target.head().arguments().size() - 1);
    OpenConstraint inner =
        new OpenConstraint(
            target.head().className(), Lists.concat(others, List.of(representation())));
    TypeClass typeClass = target.environment().typeClass(inner.className());
    Thawer thawer = new Thawer(typeClass.parameters(), Lists.concat(others, List.of(marker)));
    Map<String, Term> methods = new HashMap<>();
    for (TypeClass.Method method : typeClass.methods()) {
      OpenType type = OpenTypes.asScheme(thawer.thaw(method.signature())).body();
      Term original = terms.global(method.name());
      methods.put(
          method.name().text(),
          OpenTypes.isFunction(type)
              ? function("", type, original, true)
              : convert(type, original, true));
    }
    return new Derivation(methods, List.of(inner));
  }

  /** The wrapped type, without the arguments that the instance leaves off the newtype. */
  private OpenType representation() {
    OpenType field = target.variants().get(0).fields().get(0);
    List<Rigid> unapplied = target.unapplied();
    List<OpenType> arguments = OpenTypes.arguments(field);
    int kept = arguments.size() - unapplied.size();
    if (kept >= 0
        && unapplied.equals(Lists.from(arguments, kept))
        && !OpenTypes.hasQuantifier(field)) {
      OpenType reduced = OpenTypes.dropArguments(field, unapplied.size());
      if (Collections.disjoint(OpenTypes.rigids(reduced), unapplied)) {
        return reduced;
      }
    }
    throw new Refusal("the wrapped type does not end in the newtype's last parameters");
  }

  private Term convert(OpenType type, Term value, boolean wraps) {
    if (!OpenTypes.mentions(type, marker)) {
      return value;
    } else if (type instanceof OpenType.Forall forall) {
      return convert(forall.body(), value, wraps);
    } else if (OpenTypes.isFunction(type)) {
      return function("wrapper", type, value, wraps);
    } else if (type instanceof OpenType.Constructed data) {
      return terms.call(rebuilder(data, wraps), List.of(value));
    } else if (Lists.any(
        OpenTypes.arguments(type), argument -> OpenTypes.mentions(argument, marker))) {
      throw new Refusal("a method has the class's variable under a type variable");
    }
    Binder.Local inside = new Binder.Local("inside");
    return wraps
        ? terms.construct(wrapper, value)
        : terms.match(
            value, terms.pattern(wrapper, List.of(terms.bind(inside))), terms.variable(inside));
  }

  private Term function(String role, OpenType type, Term original, boolean wraps) {
    List<Binder.Local> parameters = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    OpenType result = type;
    for (; OpenTypes.isFunction(result); result = OpenTypes.arguments(result).get(1)) {
      parameters.add(new Binder.Local("argument"));
      arguments.add(
          convert(
              OpenTypes.arguments(result).get(0), terms.variable(Lists.last(parameters)), !wraps));
    }
    return terms.lambda(role, parameters, convert(result, terms.call(original, arguments), wraps));
  }

  private Term rebuilder(OpenType.Constructed type, boolean wraps) {
    for (Conversion conversion : inProgress) {
      if (conversion.wraps() == wraps && TypeShape.same(conversion.type(), type)) {
        return terms.variable(conversion.self());
      }
    }
    DataType data = target.environment().dataType(type.name());
    if (inProgress.size() > DEEPEST
        || data.constructors().isEmpty()
        || Lists.any(
            data.constructors(),
            each -> !each.existentials().isEmpty() || !each.context().isEmpty())) {
      throw new Refusal(
          "hmflow cannot convert the values inside "
              + Reporter.quote(type.name().text())
              + " in a method's type");
    }
    Binder.Local self = new Binder.Local("convert");
    inProgress.push(new Conversion(type, wraps, self));
    Thawer thawer = new Thawer(data.parameters(), type.arguments());
    List<Clause> clauses = new ArrayList<>();
    for (DataConstructor constructor : data.constructors()) {
      List<Binder.Local> fields = Terms.locals("field", constructor.fields().size());
      List<Term> converted =
          Lists.zip(
              constructor.fields(),
              fields,
              (field, local) -> convert(thawer.thaw(field.type()), terms.variable(local), wraps));
      clauses.add(
          terms.clause(
              List.of(terms.pattern(constructor.name(), terms.bindAll(fields))),
              terms.construct(constructor.name(), converted)));
    }
    inProgress.pop();
    return new Term.Fix(terms.span(), self, terms.function("convert", clauses));
  }
}
