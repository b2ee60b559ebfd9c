package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Program;
import io.hmflow.baselines.erased.Term;
import io.hmflow.core.Builtins;
import io.hmflow.core.Flows;
import io.hmflow.core.Roots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One run of an analysis: its parts, and the code that it has reached so far. */
final class Analysis {
  private record DictionaryField(int dictionary, int index) {}

  final Program program;
  final Policy policy;
  final Solver solver;
  final Store store;
  final Contexts contexts;
  final Prediction prediction;
  final Uses uses;
  final PrimitiveRules primitives;
  final UnknownCode unknownCode;

  /** The node of every value that is raised. */
  final int raised;

  private final Budget budget;
  private final Map<Integer, Integer> globals = new HashMap<>();
  private final Map<Object, Integer> bodies = new HashMap<>();
  private final Map<DictionaryField, Integer> dictionaryFields = new HashMap<>();

  Analysis(Program program, Policy policy, Budget budget, boolean areNewtypesTransparent) {
    this.program = program;
    this.policy = policy;
    this.budget = budget;
    solver = new Solver(budget);
    store = new Store(solver);
    contexts = new Contexts(policy.depth());
    prediction = new Prediction(program, solver, store);
    raised = solver.newNode();
    uses = new Uses(this, areNewtypesTransparent);
    primitives = new PrimitiveRules(this);
    unknownCode = new UnknownCode(this);
  }

  Flows solve(Roots roots) {
    roots.run().forEach(root -> perform(global(program.binding(root))));
    roots.exposed().forEach(root -> unknownCode.expose(global(program.binding(root))));
    solver.solve();
    return prediction;
  }

  /** Calls the function inside an {@code IO} action, with a token that has no label. */
  private void perform(int root) {
    int token = solver.newNode();
    solver.forEachElement(
        root,
        number -> {
          if (store.value(number) instanceof AbstractValue.Data action
              && action.shape().type().equals(Builtins.IO)) {
            uses.callFromOutside(action.fields().get(0), token);
          }
        });
  }

  /** The values of a top-level binding or an instance. */
  int global(int id) {
    return globals.computeIfAbsent(
        id,
        unused -> {
          prediction.reach(id);
          return analyseLater(program.definition(id), List.of(), List.of(), Contexts.EMPTY);
        });
  }

  /** The results of a function that has all its arguments, the last from this context. */
  int body(AbstractValue.Closure closure, int context) {
    Term.Lambda lambda = closure.lambda();
    return bodies.computeIfAbsent(
        store.identity(closure),
        unused -> {
          List<Integer> variables = new ArrayList<>(lambda.captured());
          variables.addAll(lambda.parameters());
          return analyseLater(lambda.body(), variables, closure.environment(), context);
        });
  }

  /** The values of a superclass or method. */
  int dictionaryField(AbstractValue.Dictionary dictionary, int index) {
    Term.Dictionary term = dictionary.term();
    return dictionaryFields.computeIfAbsent(
        new DictionaryField(store.number(dictionary), index),
        unused ->
            analyseLater(
                term.fields().get(index),
                term.captured(),
                dictionary.environment(),
                dictionary.context()));
  }

  private int analyseLater(Term term, List<Integer> variables, List<Integer> nodes, int context) {
    budget.spend(Budget.VARIABLE_COST * variables.size());
    int result = solver.newNode();
    solver.later(
        () -> {
          Map<Integer, Integer> environment = new HashMap<>();
          for (int i = 0; i < variables.size(); i++) {
            environment.put(variables.get(i), nodes.get(i));
          }
          solver.include(new TermRules(this, environment, context).term(term), result);
        });
    return result;
  }
}
