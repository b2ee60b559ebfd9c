package io.hmflow.infer.constraints;

import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.types.Conflict;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.Replacement;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Unifier;
import io.hmflow.infer.types.Unknown;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * The state of inference at a place in a term: how deep it is, what is given and what is wanted.
 */
public final class Context {
  /** The part of the state that follows the nesting of the term. */
  public static final class Scope {
    final int level;
    final Givens givens;
    final Span declaration;

    private Scope(int level, Givens givens, Span declaration) {
      this.level = level;
      this.givens = givens;
      this.declaration = declaration;
    }
  }

  /**
   * The body of a quantified type, with the skolems and dictionaries that stand for its binders.
   */
  public record Skolemized(List<Rigid> variables, List<Dictionary> dictionaries, OpenType body) {
    /** The type that quantifies over them again. */
    public OpenType.Forall asScheme() {
      return new OpenType.Forall(variables, Lists.map(dictionaries, Dictionary::constraint), body);
    }
  }

  /** The body of a quantified type, with the types and proofs that were chosen for its binders. */
  public record Instantiated(List<OpenType> typeArguments, List<Wanted> proofs, OpenType body) {}

  private final Environment environment;
  private final Reporter reporter;
  private final Unifier unifier;
  private final List<Wanted> wanted = new ArrayList<>();
  private Scope scope;

  public Context(Environment environment, Reporter reporter, Span module) {
    this.environment = environment;
    this.reporter = reporter;
    this.unifier = new Unifier(environment::kindOf);
    this.scope = new Scope(0, Givens.NONE, module);
  }

  public Environment environment() {
    return environment;
  }

  public Reporter reporter() {
    return reporter;
  }

  Unifier unifier() {
    return unifier;
  }

  /** The present scope, to {@link #restore} later. */
  public Scope scope() {
    return scope;
  }

  public void restore(Scope outer) {
    scope = outer;
  }

  public int level() {
    return scope.level;
  }

  /** Goes back to the top level, to check the declaration at this place. */
  public void startDeclaration(Span declaration) {
    scope = new Scope(0, Givens.NONE, declaration);
  }

  /** The place of the top-level declaration that is being checked. */
  public Span declaration() {
    return scope.declaration;
  }

  /** Goes one level deeper, until the outer scope is restored. */
  public void descend() {
    scope = new Scope(scope.level + 1, scope.givens, scope.declaration);
  }

  /** Puts dictionaries in scope, until the outer scope is restored. */
  public void assume(List<Dictionary> dictionaries) {
    if (!dictionaries.isEmpty()) {
      scope =
          new Scope(scope.level, scope.givens.with(dictionaries, environment), scope.declaration);
    }
  }

  public Unknown fresh() {
    return new Unknown("a", Kind.TYPE, scope.level);
  }

  public Unknown freshFor(Rigid variable) {
    return new Unknown(variable.name(), variable.kind(), scope.level);
  }

  /** See {@link Unknown#hole}. */
  public Unknown hole() {
    return Unknown.hole(scope.level);
  }

  /** Enters a quantified type, to check that something has it. The caller restores the scope. */
  public Skolemized skolemize(OpenType.Forall type) {
    descend();
    List<Rigid> skolems =
        Lists.map(type.variables(), bound -> new Rigid(bound.name(), bound.kind(), scope.level));
    Replacement replacement = new Replacement(type.variables(), skolems);
    List<Dictionary> dictionaries =
        Lists.map(type.context(), constraint -> new Dictionary(replacement.apply(constraint)));
    assume(dictionaries);
    return new Skolemized(skolems, dictionaries, replacement.apply(type.body()));
  }

  /** Uses a quantified type: its first variables at the chosen types, the rest at new unknowns. */
  public Instantiated instantiate(OpenType.Forall type, List<OpenType> chosen, Origin origin) {
    if (type.variables().isEmpty() && type.context().isEmpty()) {
      return new Instantiated(List.of(), List.of(), type.body());
    }
    List<Rigid> variables = type.variables();
    List<OpenType> arguments =
        Lists.generate(
            variables.size(), i -> i < chosen.size() ? chosen.get(i) : freshFor(variables.get(i)));
    Replacement replacement = new Replacement(variables, arguments);
    List<Wanted> proofs =
        Lists.map(type.context(), constraint -> want(replacement.apply(constraint), origin));
    return new Instantiated(arguments, proofs, replacement.apply(type.body()));
  }

  public List<OpenConstraint> superclassesOf(OpenConstraint constraint) {
    return Givens.superclassesOf(constraint, environment);
  }

  public Wanted want(OpenConstraint constraint, Origin origin) {
    Wanted goal = new Wanted(constraint, origin, scope, null);
    wanted.add(goal);
    return goal;
  }

  /** A constraint outside every scope, which nothing but the caller knows of. */
  Wanted probe(OpenConstraint constraint, Origin origin) {
    return new Wanted(constraint, origin, new Scope(0, Givens.NONE, scope.declaration), null);
  }

  /** A mark for {@link #takeWantedSince}. */
  public int mark() {
    return wanted.size();
  }

  /** Removes the constraints that have been wanted since the mark. */
  public List<Wanted> takeWantedSince(int mark) {
    List<Wanted> recent = wanted.subList(mark, wanted.size());
    List<Wanted> taken = List.copyOf(recent);
    recent.clear();
    return taken;
  }

  /** Leaves constraints for an enclosing binding, or the end of the module, to solve. */
  public void postpone(List<Wanted> unsolved) {
    wanted.addAll(unsolved);
  }

  /** Makes the types equal if that is possible; otherwise it may solve some of their unknowns. */
  public boolean tryUnify(OpenType left, OpenType right) {
    return unifier.unify(left, right) == null;
  }

  /** Makes the type that was found at a place equal to the one expected there, or says why not. */
  public boolean unify(Span span, OpenType expected, OpenType found) {
    Conflict conflict = unifier.unify(expected, found);
    if (conflict != null) {
      new TypeErrors(reporter).conflict(span, expected, found, conflict);
      if (conflict.left() instanceof Unknown unsolvable) {
        unifier.unify(unsolvable, OpenType.Broken.TYPE);
      }
    }
    return conflict == null;
  }
}
