package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Shape;
import io.hmflow.baselines.erased.Term;
import io.hmflow.baselines.erased.TermPattern;
import org.roaringbitmap.RoaringBitmap;

/** Compiles patterns. */
final class PatternCompiler {
  private final Compiler compiler;
  private final Machine machine;

  PatternCompiler(Compiler compiler) {
    this.compiler = compiler;
    this.machine = compiler.machine;
  }

  /** Whether the first thing that matching does is to evaluate the subject. */
  static boolean forces(TermPattern pattern) {
    if (pattern instanceof TermPattern.Bind bind) {
      return forces(bind.pattern());
    } else if (pattern instanceof TermPattern.Constructor constructor) {
      return !constructor.shape().isNewtype() || forces(constructor.fields().get(0));
    }
    return pattern instanceof TermPattern.Constant || pattern instanceof TermPattern.Strict;
  }

  Matcher matcher(TermPattern pattern) {
    if (pattern instanceof TermPattern.Bind bind) {
      return bind(bind);
    } else if (pattern instanceof TermPattern.Constructor constructor) {
      return constructor.shape().isNewtype() ? newtype(constructor) : constructor(constructor);
    } else if (pattern instanceof TermPattern.Constant constant) {
      Value expected = machine.data().literal(constant.value(), Term.NONE);
      return (subject, frame) -> equal(expected, subject.force().bare());
    } else if (pattern instanceof TermPattern.View view) {
      return view(view);
    } else if (pattern instanceof TermPattern.Lazy lazy) {
      return lazy(lazy);
    } else if (pattern instanceof TermPattern.Strict strict) {
      Matcher inner = matcher(strict.pattern());
      return (subject, frame) -> inner.matches(subject.force(), frame);
    }
    return (subject, frame) -> true;
  }

  private Matcher bind(TermPattern.Bind bind) {
    int slot = compiler.layout.bind(bind.variable());
    Matcher inner = bind.pattern() instanceof TermPattern.Wildcard ? null : matcher(bind.pattern());
    return (subject, frame) -> {
      frame[slot] = subject;
      return inner == null || inner.matches(subject, frame);
    };
  }

  private Matcher constructor(TermPattern.Constructor pattern) {
    Shape shape = pattern.shape();
    Matcher[] fields = pattern.fields().stream().map(this::matcher).toArray(Matcher[]::new);
    return (subject, frame) -> {
      Value.Data data = subject.force().asData();
      if (data.shape != shape) {
        return reject(data);
      }
      for (int i = 0; i < fields.length; i++) {
        if (!fields[i].matches(data.fields[i], frame)) {
          return false;
        }
      }
      return true;
    };
  }

  private Matcher newtype(TermPattern.Constructor pattern) {
    Matcher inner = matcher(pattern.fields().get(0));
    Shape shape = pattern.shape();
    boolean isDemanded = forces(pattern);
    Node open = alone -> Value.Box.open(shape, alone[0].force());
    return (subject, frame) ->
        inner.matches(
            isDemanded || subject.peek() != null
                ? Value.Box.open(shape, subject.force())
                : new Suspension.Shared(machine, open, new Ref[] {subject}),
            frame);
  }

  /** Compares a number or a string with a value of its type. */
  private boolean equal(Value expected, Value actual) {
    boolean isEqual;
    if (expected instanceof Value.Data cell) {
      isEqual = cell.shape == ((Value.Data) actual).shape;
      if (isEqual && cell.fields.length > 0) {
        Ref[] fields = ((Value.Data) actual).fields;
        return equal(cell.fields[0].force(), fields[0].force().bare())
            && equal(cell.fields[1].force(), fields[1].force().bare());
      }
    } else if (expected instanceof Value.Word word) {
      isEqual = word.value == actual.asLong();
    } else if (expected instanceof Value.Whole whole) {
      isEqual = whole.value.equals(actual.asInteger());
    } else {
      isEqual = expected.asDouble() == actual.asDouble();
    }
    return isEqual || reject(actual);
  }

  private boolean reject(Value value) {
    machine.lastRejected = value.label;
    return false;
  }

  private Matcher view(TermPattern.View view) {
    Argument function = compiler.argument(view.function());
    Matcher inner = matcher(view.pattern());
    int call = compiler.reported(view.call());
    Argument[] subjectAlone = {pair -> pair[1]};
    Node application = pair -> machine.apply(pair[0].force(), subjectAlone, pair, call, true);
    return (subject, frame) -> {
      Ref[] pair = {function.pass(frame), subject};
      return inner.matches(new Suspension.Shared(machine, application, pair), frame);
    };
  }

  /** One suspension matches, in a frame of its own; each variable is read from that frame. */
  private Matcher lazy(TermPattern.Lazy lazy) {
    Compiler inner = compiler.nested();
    int subjectSlot = inner.layout.temporary();
    Matcher pattern = new PatternCompiler(inner).matcher(lazy.pattern());
    Code code =
        inner.layout.finish(
            frame -> {
              if (!pattern.matches(frame[subjectSlot], frame)) {
                throw machine.matchFailure(
                    lazy.span(), RoaringBitmap.bitmapOf(machine.lastRejected));
              }
              return new Value.Array(Term.NONE, frame);
            });
    int[] slots = lazy.variables().stream().mapToInt(compiler.layout::bind).toArray();
    Node[] readers =
        lazy.variables().stream()
            .map(variable -> reader(inner.layout.slotOf(variable)))
            .toArray(Node[]::new);
    return (subject, frame) -> {
      Ref[] own = code.newFrame(frame);
      own[subjectSlot] = subject;
      Ref[] matched = {new Suspension.Shared(machine, code.body, own)};
      for (int i = 0; i < slots.length; i++) {
        frame[slots[i]] = new Suspension.Shared(machine, readers[i], matched);
      }
      return true;
    };
  }

  private static Node reader(int slot) {
    return matched -> matched[0].force().asElements()[slot].force();
  }
}
