package io.hmflow.baselines.erased;

import io.hmflow.core.Evidence;
import io.hmflow.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Renames the variables and dictionaries of one definition, and finds what closures capture. */
final class Scopes {
  /** A variable's number, and how many closures were open where it was bound. */
  private record Binder(int variable, int depth) {}

  private final Program program;
  private final Map<Integer, Binder> variables = new HashMap<>();
  private final Map<Integer, Binder> dictionaries = new HashMap<>();
  private final List<Set<Integer>> openClosures = new ArrayList<>();

  Scopes(Program program) {
    this.program = program;
  }

  int bind(Variable variable) {
    return bind(variables, variable.id());
  }

  int bind(Evidence.Parameter dictionary) {
    return bind(dictionaries, dictionary.id());
  }

  private int bind(Map<Integer, Binder> table, int id) {
    int variable = program.freshVariable();
    table.put(id, new Binder(variable, openClosures.size()));
    return variable;
  }

  Term use(Variable variable) {
    return use(Objects.requireNonNull(variables.get(variable.id()), variable::toString));
  }

  Term use(Evidence.Parameter dictionary) {
    return use(Objects.requireNonNull(dictionaries.get(dictionary.id()), dictionary::toString));
  }

  private Term use(Binder binder) {
    int depth = openClosures.size() - 1;
    while (depth >= binder.depth() && openClosures.get(depth).add(binder.variable())) {
      depth--;
    }
    return new Term.Local(binder.variable());
  }

  void openClosure() {
    openClosures.add(new LinkedHashSet<>());
  }

  /** Ends the innermost closure, and gives its free variables. */
  List<Integer> closeClosure() {
    return List.copyOf(openClosures.remove(openClosures.size() - 1));
  }
}
