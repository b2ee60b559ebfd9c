package io.hmflow.infer.constraints;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.types.TypeShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The dictionaries in scope with all their superclasses, innermost first. Immutable. */
final class Givens {
  static final Givens NONE = new Givens(List.of(), null);

  /** A constraint that is known to hold. */
  record Fact(OpenConstraint constraint, Proof proof) {}

  private final List<Fact> facts;
  private final @Nullable Givens outer;

  private Givens(List<Fact> facts, @Nullable Givens outer) {
    this.facts = facts;
    this.outer = outer;
  }

  Givens with(List<Dictionary> dictionaries, Environment environment) {

    List<Fact> direct =
        Lists.map(dictionaries, dictionary -> new Fact(dictionary.constraint(), dictionary));
    return new Givens(withSuperclasses(direct, environment), this);
  }

  /** The facts and all that follow from them, each by its shortest proof. */
  private static List<Fact> withSuperclasses(List<Fact> direct, Environment environment) {
    List<Fact> facts = new ArrayList<>(direct);
    Set<TypeShape> seen = new HashSet<>();
    for (int next = 0; next < facts.size(); next++) {
      Fact fact = facts.get(next);
      Name subclass = fact.constraint().className();
      List<OpenConstraint> superclasses = superclassesOf(fact.constraint(), environment);
      for (int i = 0; i < superclasses.size(); i++) {
        if (seen.add(new TypeShape(superclasses.get(i)))) {
          facts.add(
              new Fact(superclasses.get(i), new Proof.BySuperclass(fact.proof(), subclass, i)));
        }
      }
    }
    return facts;
  }

  static List<OpenConstraint> superclassesOf(OpenConstraint constraint, Environment environment) {
    if (constraint.isBroken()) {
      return List.of();
    }
    TypeClass typeClass = environment.typeClass(constraint.className());
    Thawer thawer = new Thawer(typeClass.parameters(), constraint.arguments());
    return Lists.map(typeClass.superclasses(), thawer::thaw);
  }

  /** The constraints without repeats, and without those that are superclasses of others. */
  static List<OpenConstraint> minimal(List<OpenConstraint> constraints, Environment environment) {
    Set<TypeShape> covered = new HashSet<>();
    constraints.forEach(constraint -> coverSuperclasses(constraint, covered, environment));
    return Lists.filter(constraints, constraint -> covered.add(new TypeShape(constraint)));
  }

  private static void coverSuperclasses(
      OpenConstraint constraint, Set<TypeShape> covered, Environment environment) {
    for (OpenConstraint superclass : superclassesOf(constraint, environment)) {
      if (covered.add(new TypeShape(superclass))) {
        coverSuperclasses(superclass, covered, environment);
      }
    }
  }

  /** The facts about one class. */
  List<Fact> about(Name className) {
    List<Fact> found = new ArrayList<>();
    for (Givens givens = this; givens != null; givens = givens.outer) {
      for (Fact fact : givens.facts) {
        if (fact.constraint().className().equals(className)) {
          found.add(fact);
        }
      }
    }
    return found;
  }

  /** The proof of exactly this constraint, if it is given. */
  @Nullable Proof proofOf(OpenConstraint constraint) {
    for (Fact fact : facts) {
      if (fact.constraint().isBroken()) {
        return Proof.Excused.PROOF;
      }
      if (fact.constraint().className().equals(constraint.className())
          && TypeShape.same(fact.constraint().asType(), constraint.asType())) {
        return fact.proof();
      }
    }
    return outer == null ? null : outer.proofOf(constraint);
  }
}
