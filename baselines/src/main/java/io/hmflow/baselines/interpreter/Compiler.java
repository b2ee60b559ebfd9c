package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.LabelTable;
import io.hmflow.baselines.erased.Shape;
import io.hmflow.baselines.erased.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Compiles the terms of one frame to nodes, with variables resolved to slots. */
final class Compiler {
  final Globals globals;
  final Machine machine;
  final Frame layout;

  Compiler(Globals globals, Frame layout) {
    this.globals = globals;
    this.machine = globals.machine;
    this.layout = layout;
  }

  /** A compiler for a function or suspension inside this one. */
  Compiler nested() {
    return new Compiler(globals, new Frame(layout));
  }

  /** Compiles the whole of this frame's body. */
  Code code(Term body) {
    return layout.finish(node(body, true));
  }

  Node node(Term written, boolean isTail) {
    Term term = visible(written);
    if (term instanceof Term.Marked marked) {
      Node inner = node(marked.term(), isTail);
      int point = marked.point();
      return frame -> machine.observe(point, inner.evaluate(frame));
    } else if (term instanceof Term.Local local) {
      int slot = layout.slotOf(local.variable());
      return frame -> frame[slot].force();
    } else if (term instanceof Term.Global global) {
      Ref binding = globals.get(global.id());
      return frame -> binding.force();
    } else if (term instanceof Term.Constant constant) {
      Value value = machine.data().literal(constant.value(), constant.label());
      return frame -> value;
    } else if (term instanceof Term.Lambda lambda) {
      return lambda(lambda);
    } else if (term instanceof Term.Apply apply) {
      return apply(apply, isTail);
    } else if (term instanceof Term.Construct construct) {
      return construct(construct);
    } else if (term instanceof Term.ConstructorCall call) {
      return constructorCall(call);
    } else if (term instanceof Term.ListOf list) {
      return list(list);
    } else if (term instanceof Term.Primitive primitive) {
      return new PrimitiveCompiler(this, primitive, primitive.arguments()).node(isTail);
    } else if (term instanceof Term.Dictionary dictionary) {
      return dictionary(dictionary);
    } else if (term instanceof Term.Select select) {
      Node dictionary = node(select.dictionary(), false);
      int index = select.index();
      return frame -> dictionary.evaluate(frame).asElements()[index].force();
    } else if (term instanceof Term.Let let) {
      return let(let, isTail);
    } else if (term instanceof Term.Match match) {
      return new MatchCompiler(this, isTail).match(match);
    }
    Thrown fault = Thrown.Fault.of(Thrown.Fault.MATCH, ((Term.Fail) term).message());
    return frame -> {
      throw fault;
    };
  }

  /** Passes a term as the strategy has it. */
  Argument argument(Term term) {
    return machine.options.strategy() == Strategy.VALUE ? evaluated(term) : delayed(term);
  }

  Argument evaluated(Term term) {
    return node(term, false)::evaluate;
  }

  /** Passes a term without evaluating it. A variable or a constant needs no suspension. */
  Argument delayed(Term written) {
    Term term = visible(written);
    if (!isAtomic(term)) {
      Code code = nested().code(term);
      return frame -> machine.suspend(code.body, code.newFrame(frame));
    } else if (term instanceof Term.Marked marked) {
      Argument inner = delayed(marked.term());
      LabelTable values = machine.observations.values;
      int point = marked.point();
      return frame -> Suspension.Watched.at(values, point, inner.pass(frame));
    } else if (term instanceof Term.Local local) {
      int slot = layout.slotOf(local.variable());
      return frame -> frame[slot];
    } else if (term instanceof Term.Global global) {
      Ref binding = globals.get(global.id());
      return frame -> binding;
    }
    return evaluated(term);
  }

  private static boolean isAtomic(Term term) {
    return term instanceof Term.Local
        || term instanceof Term.Global
        || term instanceof Term.Constant
        || term instanceof Term.Lambda
        || (term instanceof Term.Construct construct && construct.fields().isEmpty())
        || (term instanceof Term.Marked marked && isAtomic(marked.term()));
  }

  /** Binds recursive definitions. By value they are then forced in order, or sooner on demand. */
  Consumer<Ref[]> bindings(List<Term.Binding> bindings) {
    int[] slots = bindings.stream().mapToInt(binding -> layout.bind(binding.variable())).toArray();
    Code[] codes = bindings.stream().map(each -> nested().code(each.value())).toArray(Code[]::new);
    boolean isByValue = machine.options.strategy() == Strategy.VALUE;
    return frame -> {
      Ref[][] inner = new Ref[codes.length][];
      for (int i = 0; i < codes.length; i++) {
        inner[i] = new Ref[codes[i].frameSize];
        frame[slots[i]] = machine.suspend(codes[i].body, inner[i]);
      }
      for (int i = 0; i < codes.length; i++) {
        codes[i].capture(frame, inner[i]);
      }
      for (int i = 0; isByValue && i < codes.length; i++) {
        frame[slots[i]].force();
      }
    };
  }

  int reported(int call) {
    return machine.options.isRecorded() ? call : Term.NONE;
  }

  private Term visible(Term term) {
    return term instanceof Term.Marked marked && !machine.options.isRecorded()
        ? visible(marked.term())
        : term;
  }

  private Node let(Term.Let let, boolean isTail) {
    Consumer<Ref[]> bindings = bindings(let.bindings());
    Node body = node(let.body(), isTail);
    return frame -> {
      bindings.accept(frame);
      return body.evaluate(frame);
    };
  }

  private Node lambda(Term.Lambda lambda) {
    Compiler inner = nested();
    lambda.parameters().forEach(inner.layout::bind);
    Code code = inner.code(lambda.body());
    int arity = lambda.parameters().size();
    int label = lambda.label();
    return frame -> new Value.Closure(code.body, arity, code.newFrame(frame), 0, label);
  }

  /**
   * A call of an operation is run in place. Otherwise {@code seq} would end no tail call, and by
   * value the argument of {@code try} would fail before the handler is there.
   */
  private Node apply(Term.Apply apply, boolean isTail) {
    Node function = node(apply.function(), false);
    int call = reported(apply.call());
    Optional<Term.Primitive> operation =
        globals.operationOf(apply.function(), apply.arguments().size());
    if (operation.isPresent()) {
      Node inPlace = new PrimitiveCompiler(this, operation.get(), apply.arguments()).node(isTail);
      return frame -> {
        machine.observations.targets.add(call, function.evaluate(frame).label);
        return inPlace.evaluate(frame);
      };
    }
    Argument[] arguments = apply.arguments().stream().map(this::argument).toArray(Argument[]::new);
    return frame -> machine.apply(function.evaluate(frame), arguments, frame, call, isTail);
  }

  private Node construct(Term.Construct construct) {
    Shape shape = construct.shape();
    int label = construct.label();
    if (shape.arity() == 0) {
      Value constant = new Value.Data(shape, label, Ref.NONE);
      return frame -> constant;
    } else if (shape.isNewtype()) {
      Node content = node(construct.fields().get(0), false);
      return frame -> new Value.Box(shape, content.evaluate(frame), label);
    }
    Argument[] fields = new Argument[shape.arity()];
    for (int i = 0; i < fields.length; i++) {
      Term field = construct.fields().get(i);
      fields[i] = shape.isStrict(i) ? evaluated(field) : argument(field);
    }
    return frame -> new Value.Data(shape, label, passAll(fields, frame));
  }

  private Node constructorCall(Term.ConstructorCall call) {
    Node construct = construct(call.result());
    if (!machine.options.isRecorded()) {
      return construct;
    }
    int label = call.result().label();
    return frame -> {
      machine.observations.values.add(call.head(), label);
      machine.observations.targets.add(call.call(), label);
      return construct.evaluate(frame);
    };
  }

  private Node list(Term.ListOf list) {
    Argument[] elements = list.elements().stream().map(this::argument).toArray(Argument[]::new);
    DataValues data = machine.data();
    return frame ->
        data.list(Arrays.asList(passAll(elements, frame)), list.consLabel(), list.nilLabel());
  }

  private Node dictionary(Term.Dictionary dictionary) {
    Argument[] fields = dictionary.fields().stream().map(this::delayed).toArray(Argument[]::new);
    return frame -> new Value.Array(Term.NONE, passAll(fields, frame));
  }

  private static Ref[] passAll(Argument[] arguments, Ref[] frame) {
    Ref[] passed = new Ref[arguments.length];
    for (int i = 0; i < passed.length; i++) {
      passed[i] = arguments[i].pass(frame);
    }
    return passed;
  }
}
