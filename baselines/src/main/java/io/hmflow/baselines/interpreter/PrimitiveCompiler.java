package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Term;
import io.hmflow.core.Primitives;
import io.hmflow.core.SourceMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Compiles one use of an operation. Those that leave an argument unevaluated are defined here. */
final class PrimitiveCompiler {
  private final Compiler compiler;
  private final Machine machine;
  private final DataValues data;
  private final String operation;
  private final List<Term> arguments;
  private final int label;

  PrimitiveCompiler(Compiler compiler, Term.Primitive primitive, List<Term> arguments) {
    this.compiler = compiler;
    this.machine = compiler.machine;
    this.data = machine.data();
    this.operation = primitive.operation();
    this.arguments = arguments;
    this.label = primitive.label();
  }

  Node node(boolean isTail) {
    return switch (operation) {
      case Primitives.SEQ -> seq(isTail);
      case Primitives.COERCE, Primitives.SHARE -> compiler.node(arguments.get(0), isTail);
      case Primitives.FAULT ->
          throwing(message -> new Thrown.Fault(Thrown.Fault.ERROR_CALL, () -> data.text(message)));
      case Primitives.RAISE -> throwing(Thrown.Raised::new);
      case Primitives.TRY -> attempt();
      case Primitives.NEW_CELL -> newCell();
      case Primitives.WRITE_CELL -> writeCell();
      case Primitives.UNKNOWN -> unknown();
      default -> strict(compiler.globals.operations.named(operation));
    };
  }

  private Node operand(int index) {
    return compiler.node(arguments.get(index), false);
  }

  private Node seq(boolean isTail) {
    Node first = operand(0);
    Node second = compiler.node(arguments.get(1), isTail);
    return frame -> {
      first.evaluate(frame);
      return second.evaluate(frame);
    };
  }

  private Node throwing(Function<Ref, Thrown> error) {
    Argument argument = compiler.argument(arguments.get(0));
    return frame -> {
      throw error.apply(argument.pass(frame));
    };
  }

  private Node attempt() {
    Node guarded = operand(0);
    Node world = operand(1);
    return frame -> {
      world.evaluate(frame);
      return data.effect(outcome(guarded, frame), label);
    };
  }

  private Value outcome(Node guarded, Ref[] frame) {
    Runnable unwind = machine.pending.checkpoint();
    try {
      return data.outcome("Done", label, guarded.evaluate(frame));
    } catch (Thrown.Raised raised) {
      unwind.run();
      return data.outcome("Raised", label, raised.value);
    } catch (Thrown.Fault fault) {
      unwind.run();
      Ref message = new Suspension.Shared(machine, () -> data.string(fault.text(), label));
      return data.outcome("Faulted", label, new Value.Word(fault.kind, label), message);
    }
  }

  private Node newCell() {
    Argument contents = compiler.argument(arguments.get(0));
    Node world = operand(1);
    return frame -> {
      Value cell = new Value.Array(label, contents.pass(frame));
      world.evaluate(frame);
      return data.effect(cell, label);
    };
  }

  private Node writeCell() {
    Node cell = operand(0);
    Argument contents = compiler.argument(arguments.get(1));
    Node world = operand(2);
    Value done = data.effect(data.tuple(label), label);
    return frame -> {
      Ref[] target = cell.evaluate(frame).asElements();
      Ref written = contents.pass(frame);
      world.evaluate(frame);
      target[0] = written;
      return done;
    };
  }

  private Node unknown() {
    SourceMap.LabelInfo info = machine.program().describe(machine.program().label(label));
    Halt halt = new Halt(new Outcome.Failed(info.owner() + " has no source, so it cannot be run"));
    return frame -> {
      throw halt;
    };
  }

  private Node strict(Operation strict) {
    Node[] operands =
        IntStream.range(0, arguments.size()).mapToObj(this::operand).toArray(Node[]::new);
    return frame -> {
      Value[] values = new Value[operands.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = operands[i].evaluate(frame);
      }
      return strict.apply(values, label);
    };
  }
}
