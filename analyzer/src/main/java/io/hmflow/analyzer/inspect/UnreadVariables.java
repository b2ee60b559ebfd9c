package io.hmflow.analyzer.inspect;

import io.hmflow.analyzer.summary.SourceFacts;
import io.hmflow.core.Expr;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Rhs;
import io.hmflow.core.TopBinding;
import io.hmflow.core.Variable;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the variables of one top-level binding that nothing reads. Bindings that only read one
 * another count as unread.
 */
final class UnreadVariables extends CoreWalker {
  private final List<Variable> matched = new ArrayList<>();
  private final List<Variable> defined = new ArrayList<>();
  private final BitSet read = new BitSet();
  private final Map<Integer, Group> groups = new HashMap<>();

  /** One set of mutually recursive bindings. */
  private static final class Group {
    boolean isPastDefinitions;
    boolean isReadFromOutside;
  }

  static List<SourceFacts.UnreadVariable> in(TopBinding binding) {
    UnreadVariables walker = new UnreadVariables();
    walker.walk(binding.definition().body());
    List<SourceFacts.UnreadVariable> unread = walker.among(walker.defined, binding.name(), true);
    unread.addAll(walker.among(walker.matched, binding.name(), false));
    return unread;
  }

  /** Desugaring copies some patterns, and a variable is read if any of its copies is. */
  private List<SourceFacts.UnreadVariable> among(
      List<Variable> variables, Name owner, boolean areLetBound) {
    Set<Span> settled = new HashSet<>();
    for (Variable variable : variables) {
      if (read.get(variable.id())) {
        settled.add(variable.place().orElseThrow());
      }
    }
    List<SourceFacts.UnreadVariable> unread = new ArrayList<>();
    for (Variable variable : variables) {
      Span place = variable.place().orElseThrow();
      if (settled.add(place)) {
        unread.add(
            new SourceFacts.UnreadVariable(
                variable.name(), place, owner, variable.id(), areLetBound));
      }
    }
    return unread;
  }

  @Override
  void bind(Variable variable) {
    if (variable.place().isPresent()) {
      matched.add(variable);
    }
  }

  @Override
  void atom(Expr atom) {
    if (atom instanceof Expr.Local local) {
      read.set(local.variable().id());
    } else if (atom instanceof Expr.LetBound use) {
      read.set(use.variable().id());
      Group group = Objects.requireNonNull(groups.get(use.variable().id()));
      group.isReadFromOutside |= group.isPastDefinitions;
    }
  }

  @Override
  void let(List<LocalBinding> bindings, Rhs scope) {
    Group group = new Group();
    for (LocalBinding binding : bindings) {
      groups.put(binding.variable().id(), group);
    }
    for (LocalBinding binding : bindings) {
      walk(binding.definition().body());
    }
    group.isPastDefinitions = true;
    walk(scope);
    for (LocalBinding binding : bindings) {
      if (binding.variable().place().isPresent()) {
        defined.add(binding.variable());
      }
      if (!group.isReadFromOutside) {
        read.clear(binding.variable().id());
      }
    }
  }

  /** A use without a mark is the one by which desugaring forces a strict binding. */
  @Override
  void guard(Rhs.Guard guard) {
    if (guard.scrutinee() instanceof Expr.LetBound) {
      walk(guard.then());
    } else {
      super.guard(guard);
    }
  }
}
