package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.LabelTable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is yet to be computed. */
abstract sealed class Suspension extends Ref {
  /** The result, once it is known and if it is kept. */
  @Nullable Value value;

  abstract Value compute();

  /** Computed at most once. */
  static final class Shared extends Suspension {
    private final Machine machine;
    private @Nullable Node body;
    private Ref[] frame;

    Shared(Machine machine, Node body, Ref[] frame) {
      this.machine = machine;
      this.body = body;
      this.frame = frame;
    }

    Shared(Machine machine, Supplier<Value> computation) {
      this(machine, unused -> computation.get(), NONE);
    }

    /** Lets go of the frame first, so that a long computation does not keep its input alive. */
    @Override
    Value compute() {
      Node code = body;
      if (code == null) {
        throw Thrown.Fault.of(Thrown.Fault.LOOP, "<<loop>>");
      }
      Ref[] variables = frame;
      body = null;
      frame = NONE;
      try {
        value = machine.run(code, variables);
        return value;
      } catch (Thrown thrown) {
        body =
            unused -> {
              throw thrown;
            };
        throw thrown;
      }
    }
  }

  /** Computed at each use. */
  static final class Repeated extends Suspension {
    private final Machine machine;
    private final Node body;
    private final Ref[] frame;

    Repeated(Machine machine, Node body, Ref[] frame) {
      this.machine = machine;
      this.body = body;
      this.frame = frame;
    }

    @Override
    Value compute() {
      return machine.run(body, copy(frame));
    }
  }

  /** Another reference, whose value is recorded at a point if it is ever demanded through this. */
  static final class Watched extends Suspension {
    private final LabelTable values;
    private final int point;
    private final Ref target;

    private Watched(LabelTable values, int point, Ref target) {
      this.values = values;
      this.point = point;
      this.target = target;
    }

    /**
     * Adds no watcher that could tell nothing new, so a variable that a loop passes on does not
     * grow a chain of them.
     */
    static Ref at(LabelTable values, int point, Ref target) {
      Value known = target.peek();
      if (known != null) {
        return values.covers(point, known.label) ? known : new Watched(values, point, known);
      }
      for (Ref link = target; link instanceof Watched watched; link = watched.target) {
        if (watched.point == point) {
          return target;
        }
      }
      return new Watched(values, point, target);
    }

    @Override
    Value compute() {
      Value result = target.force();
      values.add(point, result.label);
      value = target.peek();
      return result;
    }
  }
}
