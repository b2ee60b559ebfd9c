package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Shape;
import io.hmflow.baselines.erased.Shapes;
import io.hmflow.baselines.erased.Term;
import io.hmflow.core.Builtins;
import io.hmflow.core.Name;
import io.hmflow.core.Primitives;
import java.util.ArrayList;
import java.util.List;

/** The constraints of primitive operations. */
final class PrimitiveRules {
  /** A cell is a value whose one field can be written. */
  static final Shape CELL = container(new Name(Builtins.TYPES_MODULE, "Cell"));

  private static final Shape VECTOR = container(Primitives.VECTOR);

  private final Analysis analysis;
  private final Solver solver;
  private final Store store;
  private final Shapes shapes;

  PrimitiveRules(Analysis analysis) {
    this.analysis = analysis;
    this.solver = analysis.solver;
    this.store = analysis.store;
    this.shapes = analysis.program.shapes();
  }

  private static Shape container(Name name) {
    return new Shape(name, name, false, List.of(false));
  }

  /** The node of an operation's results, given the nodes of its arguments. */
  int result(Term.Primitive primitive, List<Integer> arguments, int context) {
    Maker maker = new Maker(primitive, context);
    return switch (primitive.operation()) {
      case Primitives.SEQ -> arguments.get(1);
      case Primitives.COERCE, Primitives.SHARE -> arguments.get(0);
      case Primitives.FAULT -> solver.newNode();
      case Primitives.RAISE -> raise(arguments.get(0));
      case Primitives.TRY -> maker.effect(outcomes(maker, arguments.get(0)));
      case Primitives.NEW_CELL -> maker.effect(maker.data(CELL, arguments.get(0)));
      case Primitives.READ_CELL -> maker.effect(analysis.uses.field(arguments.get(0), CELL, 0));
      case Primitives.WRITE_CELL -> write(maker, arguments.get(0), arguments.get(1));
      case Primitives.VECTOR_FROM_LIST -> maker.data(VECTOR, elements(arguments.get(0)));
      case Primitives.VECTOR_INDEX -> analysis.uses.field(arguments.get(0), VECTOR, 0);
      case Primitives.UNKNOWN -> analysis.unknownCode.call(primitive.label(), arguments);
      default -> maker.whole();
    };
  }

  private int raise(int values) {
    solver.include(values, analysis.raised);
    return solver.newNode();
  }

  private int outcomes(Maker maker, int results) {
    int outcomes = solver.newNode();
    solver.include(maker.data(shapes.primitive("Outcome", "Done"), results), outcomes);
    solver.include(maker.data(shapes.primitive("Outcome", "Raised"), analysis.raised), outcomes);
    solver.include(
        maker.data(shapes.primitive("Outcome", "Faulted"), maker.whole(), maker.whole()), outcomes);
    return outcomes;
  }

  private int write(Maker maker, int cells, int contents) {
    solver.forEachElement(
        analysis.uses.bare(cells),
        number -> {
          AbstractValue value = store.value(number);
          if (value instanceof AbstractValue.Data cell && cell.shape() == CELL) {
            solver.include(contents, cell.fields().get(0));
          } else if (value instanceof AbstractValue.Unknown unknown) {
            solver.include(contents, unknown.sink());
          }
        });
    return maker.whole();
  }

  private int elements(int lists) {
    int spine = solver.newNode();
    solver.include(lists, spine);
    solver.include(analysis.uses.field(spine, shapes.cons(), 1), spine);
    return analysis.uses.field(spine, shapes.cons(), 0);
  }

  /** Makes the parts of one operation's result, each with fields of its own. */
  private final class Maker {
    private final Term.Primitive primitive;
    private final int context;
    private int fieldCount;

    Maker(Term.Primitive primitive, int context) {
      this.primitive = primitive;
      this.context = context;
    }

    int whole() {
      return store.singleton(new AbstractValue.Atom(primitive.hasParts(), primitive.label()));
    }

    int effect(int results) {
      return data(shapes.primitive("Res", "Res"), results);
    }

    int data(Shape shape, int... contents) {
      List<Integer> fields = new ArrayList<>();
      for (int content : contents) {
        int field = store.field(primitive, fieldCount++, context);
        solver.include(content, field);
        fields.add(field);
      }
      return store.singleton(new AbstractValue.Data(shape, fields, primitive.label()));
    }
  }
}
