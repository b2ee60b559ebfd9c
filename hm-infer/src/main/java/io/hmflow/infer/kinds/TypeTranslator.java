package io.hmflow.infer.kinds;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Builtins;
import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.TypeErrors;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.Unknown;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns written types into open types. A part with an error becomes the broken type. */
public final class TypeTranslator {
  private final Context context;
  private final KindChecker kinds;
  private final boolean allowsAmbiguousTypes;
  private final Map<TypeParameter, OpenType> variables = new HashMap<>();

  public TypeTranslator(Context context, KindChecker kinds, boolean allowsAmbiguousTypes) {
    this.context = context;
    this.kinds = kinds;
    this.allowsAmbiguousTypes = allowsAmbiguousTypes;
  }

  public KindChecker kinds() {
    return kinds;
  }

  /** Checks and translates the type of a value. */
  public OpenType signature(TypeTerm type) {
    kinds.check(type, OpenKind.Basic.TYPE);
    return unambiguous(type.span(), translate(type));
  }

  /** Checks and translates the type in a pattern, whose new variables may stand for any types. */
  public OpenType patternSignature(TypeTerm type, List<TypeParameter> introduced) {
    kinds.check(type, OpenKind.Basic.TYPE);
    for (TypeParameter parameter : introduced) {
      variables.put(
          parameter, new Unknown(parameter.name(), kinds.kindOf(parameter), context.level()));
    }
    return translate(type);
  }

  /** Checks and translates a type that instantiates a variable of that kind. */
  public OpenType typeArgument(TypeTerm type, Kind kind) {
    if (type instanceof TypeTerm.Wildcard) {
      return new Unknown("a", kind, context.level());
    }
    kinds.check(type, OpenKind.of(kind));
    return monotype(type);
  }

  /** Gives each variable a new rigid one. Its scope must have been kind-checked. */
  public List<Rigid> bind(List<TypeParameter> parameters) {
    List<Rigid> rigids = Lists.map(parameters, each -> new Rigid(each.name(), kinds.kindOf(each)));
    assign(parameters, rigids);
    return rigids;
  }

  /** Makes scoped type variables stand for these types from now on. */
  public void assign(List<TypeParameter> parameters, List<? extends OpenType> types) {
    for (int i = 0; i < parameters.size(); i++) {
      variables.put(parameters.get(i), i < types.size() ? types.get(i) : OpenType.Broken.TYPE);
    }
  }

  /** Translates a type that has been kind-checked. */
  public OpenType translate(TypeTerm type) {
    if (kinds.isIllKinded(type) || type instanceof TypeTerm.Broken) {
      return OpenType.Broken.TYPE;
    }
    if (type instanceof TypeTerm.Variable variable) {
      return variables.getOrDefault(variable.parameter(), OpenType.Broken.TYPE);
    }
    if (type instanceof TypeTerm.Constructor constructor) {
      return constructed(type.span(), constructor.name(), List.of());
    }
    if (type instanceof TypeTerm.Application application) {
      return application.head() instanceof TypeTerm.Constructor head
          ? constructed(type.span(), head.name(), application.arguments())
          : OpenTypes.apply(
              translate(application.head()), Lists.map(application.arguments(), this::monotype));
    }
    if (type instanceof TypeTerm.Forall forall) {
      List<Rigid> bound = bind(forall.parameters());
      return OpenTypes.forall(bound, constraints(forall.context()), translate(forall.body()));
    }
    return type instanceof TypeTerm.Kinded kinded ? translate(kinded.type()) : context.fresh();
  }

  /** Translates a context that has been kind-checked, flattening its synonyms and tuples. */
  public List<OpenConstraint> constraints(List<TypeTerm> written) {
    List<OpenConstraint> constraints = new ArrayList<>();
    written.forEach(each -> flatten(each.span(), translate(each), constraints));
    return List.copyOf(constraints);
  }

  private void flatten(Span span, OpenType type, List<OpenConstraint> constraints) {
    if (!(type.resolve() instanceof OpenType.Constructed constructed)) {
      if (!(type.resolve() instanceof OpenType.Broken)) {
        context.reporter().unsupported(span, "type variables that stand for constraints");
      }
      constraints.add(OpenConstraint.BROKEN);
    } else if (Builtins.isTuple(constructed.name())) {
      constructed.arguments().forEach(component -> flatten(span, component, constraints));
    } else if (context.environment().classInfo(constructed.name()).isEmpty()) {
      constraints.add(OpenConstraint.BROKEN);
    } else if (!constructed.name().equals(WiredIn.HAS_CALL_STACK)) {
      constraints.add(new OpenConstraint(constructed.name(), constructed.arguments()));
    }
  }

  /** Translates a kind-checked type that may not have a quantifier. */
  public OpenType monotype(TypeTerm type) {
    OpenType translated = translate(type);
    if (!OpenTypes.hasQuantifier(translated)) {
      return translated;
    }
    context
        .reporter()
        .unsupported(type.span(), "a quantified type as a type argument (ImpredicativeTypes)");
    return OpenType.Broken.TYPE;
  }

  private OpenType constructed(Span span, Name name, List<TypeTerm> written) {
    boolean isArrow = name.equals(Builtins.FUNCTION) && written.size() == 2;
    List<OpenType> arguments = Lists.map(written, isArrow ? this::translate : this::monotype);
    if (name.module().isEmpty()) {
      return new OpenType.Constructed(name, arguments);
    }
    TypeInfo info = context.environment().type(name).orElse(null);
    if (info instanceof TypeInfo.Synonym synonym) {
      return expand(span, name, synonym, arguments);
    }
    return info == null ? OpenType.Broken.TYPE : new OpenType.Constructed(name, arguments);
  }

  private OpenType expand(
      Span span, Name name, TypeInfo.Synonym synonym, List<OpenType> arguments) {
    int arity = synonym.parameters().size();
    if (arguments.size() < arity) {
      context
          .reporter()
          .report(
              span,
              "wrong-arity",
              "the type synonym "
                  + quote(name.text())
                  + " needs "
                  + Reporter.count(arity, "argument")
                  + ", but is given "
                  + arguments.size());
      return OpenType.Broken.TYPE;
    }
    OpenType body = new Thawer(synonym.parameters(), arguments).thaw(synonym.body());
    return OpenTypes.apply(body, Lists.from(arguments, arity));
  }

  /** The type, or the broken type if no use could decide a variable that its context constrains. */
  public OpenType unambiguous(Span span, OpenType type) {
    if (allowsAmbiguousTypes
        || !(type instanceof OpenType.Forall forall)
        || forall.context().isEmpty()
        || OpenTypes.mentions(forall.body(), OpenType.Broken.TYPE)) {
      return type;
    }
    Set<Rigid> undecided = new HashSet<>(forall.variables());
    undecided.removeAll(OpenTypes.rigids(forall.body()));
    // A functional dependency may decide a variable of a class with several parameters.
    Lists.filter(forall.context(), constraint -> constraint.arguments().size() > 1)
        .forEach(constraint -> undecided.removeAll(OpenTypes.rigids(constraint.asType())));
    for (OpenConstraint constraint : forall.context()) {
      if (Lists.any(OpenTypes.rigids(constraint.asType()), undecided::contains)) {
        String shown = new TypeErrors(context.reporter()).show(constraint.asType());
        context
            .reporter()
            .report(
                span,
                "ambiguous-type",
                "ambiguous type: no use can decide "
                    + shown
                    + ", since the rest of the type lacks its variable");
        return OpenType.Broken.TYPE;
      }
    }
    return type;
  }
}
