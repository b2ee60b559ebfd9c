package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The top-level bindings and instances of one run. Each is compiled when it is first demanded. */
final class Globals {
  final Machine machine;
  final Operations operations;
  private final Map<Integer, Ref> suspensions = new HashMap<>();

  Globals(Machine machine, Operations operations) {
    this.machine = machine;
    this.operations = operations;
  }

  Ref get(int id) {
    return suspensions.computeIfAbsent(
        id, unused -> new Suspension.Shared(machine, () -> evaluate(id)));
  }

  private Value evaluate(int id) {
    machine.observations.entered.set(id);
    Code code = new Compiler(this, new Frame()).code(machine.program().definition(id));
    return machine.run(code.body, code.newFrame(Ref.NONE));
  }

  /** The operation that a function is just another name for, if it takes this many arguments. */
  Optional<Term.Primitive> operationOf(Term function, int arity) {
    Set<Integer> visited = new HashSet<>();
    Term term = unmarked(function);
    while (term instanceof Term.Global global && visited.add(global.id())) {
      term = unmarked(machine.program().definition(global.id()));
    }
    if (term instanceof Term.Lambda lambda
        && lambda.parameters().size() == arity
        && lambda.body() instanceof Term.Primitive primitive
        && primitive.arguments().equals(locals(lambda.parameters()))) {
      return Optional.of(primitive);
    }
    return Optional.empty();
  }

  private static List<Term.Local> locals(List<Integer> variables) {
    return variables.stream().map(Term.Local::new).toList();
  }

  private static Term unmarked(Term term) {
    return term instanceof Term.Marked marked ? unmarked(marked.term()) : term;
  }
}
