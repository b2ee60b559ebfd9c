package io.hmflow.infer.kinds;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Builtins;
import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Infers the kinds of type variables and declarations, and remembers which types are ill-kinded.
 */
public final class KindChecker {
  private final Environment environment;
  private final Reporter reporter;
  private final boolean generalizes;
  private final Map<TypeParameter, OpenKind> parameters = new HashMap<>();
  private final Map<Name, OpenKind> inProgress = new HashMap<>();
  private final Set<TypeTerm> illKinded = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * A checker that generalises unknown kinds, as under {@code PolyKinds}, or takes them as Type.
   */
  public KindChecker(Environment environment, Reporter reporter, boolean generalizes) {
    this.environment = environment;
    this.reporter = reporter;
    this.generalizes = generalizes;
  }

  /** Starts to infer the kind of a declaration, which its group may mention from now on. */
  public void begin(Name name, List<TypeParameter> declared, OpenKind result) {
    inProgress.put(name, OpenKind.arrows(Lists.map(declared, this::openKindOf), result));
  }

  /** The kind of a declaration, once all of its group has been checked. */
  public Kind finish(Name name) {
    return Objects.requireNonNull(inProgress.remove(name)).settle(generalizes);
  }

  /** The kind of a variable, once all of its scope has been checked. */
  public Kind kindOf(TypeParameter parameter) {
    return openKindOf(parameter).settle(generalizes);
  }

  boolean isIllKinded(TypeTerm type) {
    return illKinded.contains(type);
  }

  public void checkContext(List<TypeTerm> context) {
    context.forEach(constraint -> check(constraint, OpenKind.Basic.CONSTRAINT));
  }

  public void check(TypeTerm type, OpenKind expected) {
    if (type instanceof TypeTerm.Forall forall) {
      checkContext(forall.context());
      check(forall.body(), OpenKind.Basic.TYPE);
      expect(type, expected, OpenKind.Basic.TYPE);
    } else if (type instanceof TypeTerm.Application application && !isTuple(type)) {
      expect(type, expected, application(application));
    } else if (isTuple(type)) {
      tuple(type, expected);
    } else {
      expect(type, expected, atom(type));
    }
  }

  private OpenKind atom(TypeTerm type) {
    if (type instanceof TypeTerm.Variable variable) {
      return openKindOf(variable.parameter());
    }
    if (type instanceof TypeTerm.Constructor constructor) {
      OpenKind unfinished = inProgress.get(constructor.name());
      return unfinished != null ? unfinished : OpenKind.of(environment.kindOf(constructor.name()));
    }
    if (type instanceof TypeTerm.Kinded kinded) {
      OpenKind kind = OpenKind.of(kinded.kind());
      check(kinded.type(), kind);
      return kind;
    }
    if (type instanceof TypeTerm.Forall) {
      check(type, OpenKind.Basic.TYPE);
      return OpenKind.Basic.TYPE;
    }
    return new OpenKind.Variable();
  }

  private OpenKind application(TypeTerm.Application application) {
    OpenKind kind = atom(application.head());
    List<TypeTerm> arguments = application.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      OpenKind.Arrow arrow = new OpenKind.Arrow(new OpenKind.Variable(), new OpenKind.Variable());
      if (!arrow.unify(kind)) {
        illKinded.add(application);
        reporter.report(
            application.span(),
            "kind-mismatch",
            describe(application.head())
                + " takes "
                + Reporter.count(i, "argument")
                + ", but is given "
                + arguments.size());
        return new OpenKind.Variable();
      }
      check(arguments.get(i), arrow.parameter());
      kind = arrow.result();
    }
    return kind;
  }

  /** A tuple is a type of values, unless its place or its components make it a constraint. */
  private void tuple(TypeTerm type, OpenKind expected) {
    OpenKind shared =
        expected.resolve() instanceof OpenKind.Basic ? expected : new OpenKind.Variable();
    if (type instanceof TypeTerm.Application application) {
      application.arguments().forEach(component -> check(component, shared));
    }
    if (!shared.resolve().equals(OpenKind.Basic.CONSTRAINT)) {
      expect(type, OpenKind.Basic.TYPE, shared);
    }
    expect(type, expected, shared);
  }

  private static boolean isTuple(TypeTerm type) {
    if (type instanceof TypeTerm.Application application) {
      return application.head() instanceof TypeTerm.Constructor head
          && Builtins.isTuple(head.name())
          && head.name().text().length() == application.arguments().size() + 1
          && application.arguments().size() > 1;
    }
    return type instanceof TypeTerm.Constructor constructor
        && constructor.name().equals(Builtins.UNIT);
  }

  private void expect(TypeTerm type, OpenKind expected, OpenKind found) {
    if (expected.unify(found) || !illKinded.add(type)) {
      return;
    }
    int missing =
        expected.resolve().equals(OpenKind.Basic.TYPE)
                && resultOf(found).equals(OpenKind.Basic.TYPE)
            ? arity(found)
            : 0;
    reporter.report(
        type.span(),
        "kind-mismatch",
        "kind mismatch: expected "
            + quote(expected.show())
            + ", but "
            + describe(type)
            + " has kind "
            + quote(found.show()),
        missing > 0
            ? new String[] {"it needs " + Reporter.count(missing, "more argument")}
            : new String[0]);
  }

  private static OpenKind resultOf(OpenKind kind) {
    return kind.resolve() instanceof OpenKind.Arrow arrow
        ? resultOf(arrow.result())
        : kind.resolve();
  }

  private static int arity(OpenKind kind) {
    return kind.resolve() instanceof OpenKind.Arrow arrow ? 1 + arity(arrow.result()) : 0;
  }

  private static String describe(TypeTerm type) {
    if (type instanceof TypeTerm.Constructor constructor) {
      return quote(constructor.name().text());
    }
    if (type instanceof TypeTerm.Variable variable) {
      return quote(variable.parameter().name());
    }
    return type instanceof TypeTerm.Application application
        ? "this application of " + describe(application.head())
        : "this type";
  }

  private OpenKind openKindOf(TypeParameter parameter) {
    return parameters.computeIfAbsent(
        parameter, key -> key.declaredKind().map(OpenKind::of).orElseGet(OpenKind.Variable::new));
  }
}
