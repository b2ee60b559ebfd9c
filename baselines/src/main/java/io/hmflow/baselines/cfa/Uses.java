package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Shape;
import io.hmflow.baselines.erased.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * The conditional constraints: what follows from each value that reaches a call, a pattern or a
 * method selection. Merging brings values of other types there too, which are passed over.
 */
final class Uses {
  private record Projection(int node, Shape shape, int index) {}

  private final Analysis analysis;
  private final Solver solver;
  private final Store store;
  private final boolean areNewtypesTransparent;
  private final Map<Projection, Integer> projections = new HashMap<>();

  Uses(Analysis analysis, boolean areNewtypesTransparent) {
    this.areNewtypesTransparent = areNewtypesTransparent;
    this.analysis = analysis;
    this.solver = analysis.solver;
    this.store = analysis.store;
  }

  /** The results of a call that is not in the program's text. */
  int callFromOutside(int functions, int argument) {
    return call(functions, List.of(argument), Term.NONE, firstArgument -> Contexts.EMPTY);
  }

  /**
   * The results of applying the functions to the arguments.
   *
   * @param contexts the callee's context, by the index of the first argument that it takes
   */
  int call(int functions, List<Integer> arguments, int call, IntUnaryOperator contexts) {
    Application application = new Application(arguments, call, contexts);
    application.applyFrom(0, functions);
    return application.result;
  }

  /** A field of those values of a node that have this shape. */
  int field(int node, Shape shape, int index) {
    Projection projection = new Projection(node, shape, index);
    Integer known = projections.get(projection);
    if (known != null) {
      return known;
    }
    int result = solver.newNode();
    projections.put(projection, result);
    if (areNewtypesTransparent && shape.isNewtype()) {
      solver.include(node, result);
    }
    solver.forEachElement(
        bare(node),
        number -> {
          AbstractValue value = store.value(number);
          if (value instanceof AbstractValue.Data data && data.shape() == shape) {
            solver.include(data.fields().get(index), result);
          } else if (value instanceof AbstractValue.Atom atom && atom.hasParts()) {
            solver.include(store.singleton(number), result);
          } else if (value instanceof AbstractValue.Unknown unknown) {
            solver.include(unknown.source(), result);
          }
        });
    return result;
  }

  /** A superclass or method of the dictionaries. */
  int select(int dictionaries, int index) {
    int result = solver.newNode();
    solver.forEachElement(
        dictionaries,
        number -> {
          AbstractValue value = store.value(number);
          if (value instanceof AbstractValue.Dictionary dictionary
              && index < dictionary.term().fields().size()) {
            solver.include(analysis.dictionaryField(dictionary, index), result);
          } else if (value instanceof AbstractValue.Unknown unknown) {
            solver.include(unknown.source(), result);
          }
        });
    return result;
  }

  /** The values of a node and, if newtypes are transparent, those inside their constructors. */
  int bare(int node) {
    if (!areNewtypesTransparent) {
      return node;
    }
    int result = solver.newNode();
    solver.include(node, result);
    solver.forEachElement(
        result,
        number -> {
          if (store.value(number) instanceof AbstractValue.Data data && data.shape().isNewtype()) {
            solver.include(data.fields().get(0), result);
          }
        });
    return result;
  }

  /** One application in one context. */
  private final class Application {
    private final List<Integer> arguments;
    private final int call;
    private final IntUnaryOperator contexts;
    private final int result = solver.newNode();

    /** For a number of arguments, the node of what functions that took so many gave back. */
    private final Map<Integer, Integer> stages = new HashMap<>();

    Application(List<Integer> arguments, int call, IntUnaryOperator contexts) {
      this.arguments = arguments;
      this.call = call;
      this.contexts = contexts;
    }

    void applyFrom(int first, int functions) {
      int context = contexts.applyAsInt(first);
      solver.forEachElement(
          bare(functions),
          number -> {
            AbstractValue value = store.value(number);
            if (value instanceof AbstractValue.Closure closure) {
              analysis.prediction.addTarget(call, closure.label());
              enter(closure, first, context);
            } else if (value instanceof AbstractValue.Unknown unknown) {
              analysis.prediction.addTarget(call, unknown.label());
              solver.include(arguments.get(first), unknown.sink());
              solver.include(unknown.source(), after(first + 1));
            }
          });
    }

    private void enter(AbstractValue.Closure function, int first, int context) {
      List<Integer> environment = new ArrayList<>(function.environment());
      AbstractValue.Closure closure = new AbstractValue.Closure(function.lambda(), environment);
      int next = first;
      while (next < arguments.size() && closure.missingArguments() > 0) {
        int parameter = store.variable(closure.nextParameter(), context);
        solver.include(arguments.get(next++), parameter);
        environment.add(parameter);
      }
      int given =
          closure.missingArguments() > 0
              ? store.singleton(closure)
              : analysis.body(closure, context);
      solver.include(given, after(next));
    }

    private int after(int taken) {
      if (taken == arguments.size()) {
        return result;
      }
      Integer known = stages.get(taken);
      if (known != null) {
        return known;
      }
      int functions = solver.newNode();
      stages.put(taken, functions);
      applyFrom(taken, functions);
      return functions;
    }
  }
}
