package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The constraints of code without source. It takes apart whatever it is given: it calls functions,
 * reads fields and methods, writes cells, and raises and catches exceptions.
 */
final class UnknownCode {
  private final Analysis analysis;
  private final Solver solver;
  private final Store store;
  private final Map<Integer, AbstractValue.Unknown> byLabel = new HashMap<>();

  UnknownCode(Analysis analysis) {
    this.analysis = analysis;
    this.solver = analysis.solver;
    this.store = analysis.store;
  }

  /** Hands values to the unknown callers of a library. */
  void expose(int values) {
    solver.include(values, code(Program.OUTSIDE).sink());
  }

  /** The results of the unknown operation with this label. */
  int call(int label, List<Integer> arguments) {
    AbstractValue.Unknown code = code(label);
    arguments.forEach(argument -> solver.include(argument, code.sink()));
    return code.source();
  }

  /**
   * An operation may give back anything that it ever saw. Callers from outside give only their own
   * label, which stands for all that they hold.
   */
  private AbstractValue.Unknown code(int label) {
    AbstractValue.Unknown known = byLabel.get(label);
    if (known != null) {
      return known;
    }
    int sink = solver.newNode();
    int source = label == Program.OUTSIDE ? solver.newNode() : sink;
    AbstractValue.Unknown code = new AbstractValue.Unknown(sink, source, label);
    byLabel.put(label, code);
    solver.include(store.singleton(code), source);
    solver.include(store.singleton(code), analysis.raised);
    solver.include(analysis.raised, sink);
    solver.forEachElement(sink, number -> takeApart(number, code));
    return code;
  }

  private void takeApart(int number, AbstractValue.Unknown code) {
    AbstractValue value = store.value(number);
    if (value instanceof AbstractValue.Closure) {
      int results = analysis.uses.callFromOutside(store.singleton(number), code.source());
      solver.include(results, code.sink());
    } else if (value instanceof AbstractValue.Dictionary dictionary) {
      for (int i = 0; i < dictionary.term().fields().size(); i++) {
        solver.include(analysis.dictionaryField(dictionary, i), code.sink());
      }
    } else if (value instanceof AbstractValue.Data data) {
      data.fields().forEach(field -> solver.include(field, code.sink()));
      if (data.shape() == PrimitiveRules.CELL) {
        solver.include(code.source(), data.fields().get(0));
      }
    } else if (value instanceof AbstractValue.Unknown other) {
      // The other code's value may be a cell, through which the two exchange what they hold.
      solver.include(other.source(), code.sink());
      solver.include(code.source(), other.sink());
    }
  }
}
