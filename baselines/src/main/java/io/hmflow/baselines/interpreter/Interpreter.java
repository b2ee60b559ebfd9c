package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Program;
import io.hmflow.baselines.erased.Term;
import io.hmflow.core.Builtins;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Name;
import io.hmflow.core.Roots;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs programs. */
public final class Interpreter {
  private final Program program;
  private final Host host;
  private final Observations observations;
  private final Machine machine;
  private final Handles handles;

  private Interpreter(Program program, RunOptions options, Host host) {
    this.program = program;
    this.host = host;
    this.observations = new Observations(program);
    this.machine = new Machine(observations, options);
    this.handles = new Handles(host);
  }

  /**
   * Evaluates the roots to run, in order, and performs those that are {@code IO} actions. The work
   * is done on a thread with the stack that the options ask for.
   */
  public static Run run(List<CoreModule> modules, Roots roots, RunOptions options, Host host) {
    Interpreter interpreter = new Interpreter(new Program(modules), options, host);
    try {
      return CompletableFuture.supplyAsync(
              () -> interpreter.run(roots.run()),
              task -> new Thread(null, task, "interpreter", options.stackBytes()).start())
          .join();
    } catch (CompletionException bug) {
      throw new IllegalStateException("the interpreter broke: " + bug.getCause(), bug);
    }
  }

  private Run run(List<Name> roots) {
    Outcome outcome = withinLimits(roots);
    Optional<String> unwritten = handles.closeAll();
    if (unwritten.isPresent() && outcome instanceof Outcome.Finished) {
      outcome = new Outcome.Failed(unwritten.get());
    }
    if (outcome instanceof Outcome.Failed failed) {
      handles.complain(host.programName() + ": " + failed.message() + "\n");
    }
    return new Run(outcome, machine.steps(), observations);
  }

  private Outcome withinLimits(List<Name> roots) {
    try {
      return handlingErrors(() -> evaluate(roots));
    } catch (Halt halt) {
      return halt.outcome();
    } catch (StackOverflowError tooDeep) {
      return new Outcome.Failed("stack overflow");
    } catch (OutOfMemoryError tooBig) {
      return new Outcome.Failed("heap exhausted");
    }
  }

  private Outcome evaluate(List<Name> roots) {
    Globals globals = new Globals(machine, new Operations(machine, host, handles));
    Optional<String> shown = Optional.empty();
    for (Name root : roots) {
      Value value = globals.get(program.binding(root)).force();
      if (value instanceof Value.Box action && action.shape.type().equals(Builtins.IO)) {
        Argument token = frame -> Value.Token.UNLABELLED;
        machine.apply(action, new Argument[] {token}, Ref.NONE, Term.NONE, false);
      } else {
        shown = Optional.of(ValuePrinter.print(machine, value));
      }
    }
    return new Outcome.Finished(shown);
  }

  /** The message of an error is lazy, and may itself end in an error. */
  private Outcome handlingErrors(Supplier<Outcome> work) {
    try {
      return work.get();
    } catch (Thrown.Fault fault) {
      return handlingErrors(() -> uncaught(fault));
    } catch (Thrown.Raised raised) {
      return handlingErrors(() -> uncaught(raised));
    }
  }

  private Outcome uncaught(Thrown.Fault fault) {
    String message = fault.text();
    if (fault.kind == Thrown.Fault.EXIT) {
      return new Outcome.Exited(Integer.parseInt(message));
    }
    int details = fault.kind == Thrown.Fault.INPUT_OUTPUT ? message.indexOf('\0') : -1;
    return new Outcome.Failed(details < 0 ? message : message.substring(0, details));
  }

  /** A raised value starts with the exit status and the message to end the program with. */
  private Outcome uncaught(Thrown.Raised raised) {
    Ref[] fields = raised.value.force().asData().fields;
    String message = machine.data().text(fields[1]);
    return message.isEmpty()
        ? new Outcome.Exited((int) fields[0].force().asLong())
        : new Outcome.Failed(message);
  }
}
