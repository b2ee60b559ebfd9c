package io.hmflow.infer.types;

import io.hmflow.core.Builtins;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Ways to build open types, and questions about them that solve no unknown. */
public final class OpenTypes {
  private OpenTypes() {}

  public static OpenType of(Name name, OpenType... arguments) {
    return new OpenType.Constructed(name, List.of(arguments));
  }

  public static OpenType function(OpenType parameter, OpenType result) {
    return new OpenType.Constructed(Builtins.FUNCTION, List.of(parameter, result));
  }

  /** {@code head} with further arguments. */
  public static OpenType apply(OpenType head, List<OpenType> arguments) {
    if (arguments.isEmpty()) {
      return head;
    }
    OpenType resolved = head.resolve();
    if (resolved instanceof OpenType.Constructed constructed) {
      return new OpenType.Constructed(
          constructed.name(), Lists.concat(constructed.arguments(), arguments));
    }
    if (resolved instanceof OpenType.Applied applied) {
      return new OpenType.Applied(applied.head(), Lists.concat(applied.arguments(), arguments));
    }
    return resolved instanceof Unknown || resolved instanceof Rigid
        ? new OpenType.Applied(resolved, arguments)
        : OpenType.Broken.TYPE;
  }

  /** Quantifies a type, merging with a quantifier that it already starts with. */
  public static OpenType forall(
      List<Rigid> variables, List<OpenConstraint> context, OpenType body) {
    if (body instanceof OpenType.Forall inner) {
      return forall(
          Lists.concat(variables, inner.variables()),
          Lists.concat(context, inner.context()),
          inner.body());
    }
    return variables.isEmpty() && context.isEmpty()
        ? body
        : new OpenType.Forall(variables, context, body);
  }

  /** A type as the scheme of a binding. */
  public static OpenType.Forall asScheme(OpenType type) {
    return type.resolve() instanceof OpenType.Forall forall
        ? forall
        : new OpenType.Forall(List.of(), List.of(), type);
  }

  /** Whether the type is known to be a function type, whose two arguments can be read. */
  public static boolean isFunction(OpenType type) {
    return type.resolve() instanceof OpenType.Constructed constructed
        && constructed.arguments().size() == 2
        && constructed.name().equals(Builtins.FUNCTION);
  }

  /** The arguments of a constructor or variable. */
  public static List<OpenType> arguments(OpenType type) {
    OpenType resolved = type.resolve();
    if (resolved instanceof OpenType.Constructed constructed) {
      return constructed.arguments();
    }
    return resolved instanceof OpenType.Applied applied ? applied.arguments() : List.of();
  }

  /** An application without its last {@code count} arguments. */
  public static OpenType dropArguments(OpenType type, int count) {
    OpenType resolved = type.resolve();
    List<OpenType> all = arguments(resolved);
    List<OpenType> kept = all.subList(0, all.size() - count);
    if (resolved instanceof OpenType.Constructed constructed) {
      return new OpenType.Constructed(constructed.name(), kept);
    }
    return resolved instanceof OpenType.Applied applied ? apply(applied.head(), kept) : resolved;
  }

  /** The constructor at the head of the type, if that is known. */
  public static Optional<Name> headOf(OpenType type) {
    return type.resolve() instanceof OpenType.Constructed constructed
        ? Optional.of(constructed.name())
        : Optional.empty();
  }

  /** Whether the test holds for the type or for any part of it. Parts are tried left to right. */
  public static boolean anyPart(OpenType type, Predicate<OpenType> test) {
    return anyPart(type, test, new SizeBudget());
  }

  private static boolean anyPart(OpenType type, Predicate<OpenType> test, SizeBudget budget) {
    budget.spend(1);
    OpenType resolved = type.resolve();
    if (test.test(resolved)) {
      return true;
    }
    for (OpenType child : children(resolved)) {
      if (anyPart(child, test, budget)) {
        return true;
      }
    }
    return false;
  }

  static List<OpenType> children(OpenType resolved) {
    if (resolved instanceof OpenType.Applied applied) {
      return Lists.concat(List.of(applied.head()), applied.arguments());
    }
    if (resolved instanceof OpenType.Forall forall) {
      return Lists.concat(
          List.of(forall.body()), Lists.map(forall.context(), OpenConstraint::asType));
    }
    return arguments(resolved);
  }

  public static boolean hasQuantifier(OpenType type) {
    return anyPart(type, part -> part instanceof OpenType.Forall);
  }

  public static boolean mentions(OpenType type, OpenType variable) {
    return anyPart(type, variable::equals);
  }

  /** The unsolved unknowns of a type, in order of appearance. */
  public static Set<Unknown> unknowns(OpenType type) {
    return variables(type, Unknown.class);
  }

  /** The rigid variables of a type, bound ones included, in order of appearance. */
  public static Set<Rigid> rigids(OpenType type) {
    return variables(type, Rigid.class);
  }

  private static <T> Set<T> variables(OpenType type, Class<T> sort) {
    Set<T> found = new LinkedHashSet<>();
    anyPart(
        type,
        part -> {
          if (sort.isInstance(part)) {
            found.add(sort.cast(part));
          }
          return false;
        });
    return found;
  }
}
