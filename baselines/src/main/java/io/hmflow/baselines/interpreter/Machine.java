package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Program;
import io.hmflow.baselines.erased.Term;
import io.hmflow.syntax.Span;
import org.roaringbitmap.RoaringBitmap;

/** The state of one run, and the calling convention. */
final class Machine {
  /** What a node in tail position gives, in place of a value, to have a call made for it. */
  private static final Value TAIL_CALL = new Value.Token(Term.NONE);

  final Observations observations;
  final RunOptions options;
  final PendingPoints pending;

  /** The label of the value that a pattern last rejected. */
  int lastRejected = Term.NONE;

  private final DataValues data;
  private long stepsLeft;
  private Node nextBody = frame -> TAIL_CALL;
  private Ref[] nextFrame = Ref.NONE;

  Machine(Observations observations, RunOptions options) {
    this.observations = observations;
    this.options = options;
    this.pending = new PendingPoints(observations.values, observations.program.points().size());
    this.data = new DataValues(observations.program.shapes(), this::step);
    this.stepsLeft = options.stepLimit();
  }

  Program program() {
    return observations.program;
  }

  DataValues data() {
    return data;
  }

  long steps() {
    return options.stepLimit() - stepsLeft;
  }

  void step() {
    if (stepsLeft <= 0) {
      throw new Halt(new Outcome.OutOfSteps(options.stepLimit()));
    }
    stepsLeft--;
  }

  /** Evaluates a body, and the tail calls that it ends in, in constant stack space. */
  Value run(Node body, Ref[] frame) {
    int outer = pending.open();
    step();
    Value result = body.evaluate(frame);
    while (result == TAIL_CALL) {
      step();
      result = nextBody.evaluate(nextFrame);
    }
    pending.close(result.label, outer);
    return result;
  }

  /** Applies a curried function to the arguments, which belong to the caller's {@code frame}. */
  Value apply(Value function, Argument[] arguments, Ref[] frame, int call, boolean isTail) {
    Value.Closure closure = function.asClosure();
    int next = 0;
    while (true) {
      Ref[] callee = Ref.copy(closure.frame);
      int supplied = closure.supplied;
      while (supplied < closure.arity && next < arguments.length) {
        callee[supplied++] = arguments[next++].pass(frame);
      }
      observations.targets.add(call, closure.label);
      if (supplied < closure.arity) {
        return new Value.Closure(closure.body, closure.arity, callee, supplied, closure.label);
      } else if (next < arguments.length) {
        closure = run(closure.body, callee).asClosure();
      } else if (isTail) {
        nextBody = closure.body;
        nextFrame = callee;
        return TAIL_CALL;
      } else {
        return run(closure.body, callee);
      }
    }
  }

  /** Records what a node gave as the value of a point: now, or when the tail call has a result. */
  Value observe(int point, Value result) {
    if (result == TAIL_CALL) {
      pending.add(point);
    } else {
      observations.values.add(point, result.label);
    }
    return result;
  }

  /** Suspends a body as the strategy has it; by value, it is for the caller to force. */
  Suspension suspend(Node body, Ref[] frame) {
    return options.strategy() == Strategy.NAME
        ? new Suspension.Repeated(this, body, frame)
        : new Suspension.Shared(this, body, frame);
  }

  /** Records a match failure, and gives the fault to throw. */
  Thrown matchFailure(Span span, RoaringBitmap rejected) {
    observations.failures.add(new MatchFailure(span, program().labels(rejected)));
    return Thrown.Fault.of(Thrown.Fault.MATCH, span + ": Non-exhaustive patterns");
  }
}
