package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Branch;
import io.hmflow.baselines.erased.Term;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Compiles a match: its scrutinees, clauses and guards. */
final class MatchCompiler {
  /** A compiled {@link Branch}. */
  private interface Attempt {
    /** What a {@link Node} would give, or null to fall through. */
    @Nullable Value attempt(Ref[] frame);
  }

  private final Compiler compiler;
  private final Machine machine;
  private final PatternCompiler patterns;
  private final boolean isTail;

  MatchCompiler(Compiler compiler, boolean isTail) {
    this.compiler = compiler;
    this.machine = compiler.machine;
    this.patterns = new PatternCompiler(compiler);
    this.isTail = isTail;
  }

  Node match(Term.Match match) {
    List<Term.Clause> clauses = match.clauses();
    int[] slots = new int[match.scrutinees().size()];
    Argument[] scrutinees = new Argument[slots.length];
    for (int i = 0; i < slots.length; i++) {
      boolean isDemandedFirst =
          i == 0 && (clauses.isEmpty() || PatternCompiler.forces(clauses.get(0).patterns().get(0)));
      slots[i] = compiler.layout.temporary();
      scrutinees[i] = scrutinee(match.scrutinees().get(i), isDemandedFirst);
    }
    Matcher[][] rows = new Matcher[clauses.size()][];
    Attempt[] branches = new Attempt[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = clauses.get(i).patterns().stream().map(patterns::matcher).toArray(Matcher[]::new);
      branches[i] = branch(clauses.get(i).branch());
    }
    return frame -> {
      for (int i = 0; i < slots.length; i++) {
        frame[slots[i]] = scrutinees[i].pass(frame);
      }
      for (int i = 0; i < rows.length; i++) {
        Value result = matchesAll(rows[i], slots, frame) ? branches[i].attempt(frame) : null;
        if (result != null) {
          return result;
        }
      }
      throw machine.matchFailure(match.span(), rejected(rows, slots, frame));
    };
  }

  /** Even by name, the patterns that look at a scrutinee share its value. */
  private Argument scrutinee(Term term, boolean isDemanded) {
    if (isDemanded) {
      return compiler.evaluated(term);
    }
    Argument argument = compiler.argument(term);
    return machine.options.strategy() == Strategy.NAME
        ? frame -> new Suspension.Shared(machine, argument.pass(frame)::force)
        : argument;
  }

  private static boolean matchesAll(Matcher[] row, int[] slots, Ref[] frame) {
    for (int i = 0; i < row.length; i++) {
      if (!row[i].matches(frame[slots[i]], frame)) {
        return false;
      }
    }
    return true;
  }

  /** Tries the patterns again, so that a match that succeeds keeps no account of rejections. */
  private RoaringBitmap rejected(Matcher[][] rows, int[] slots, Ref[] frame) {
    RoaringBitmap labels = new RoaringBitmap();
    for (Matcher[] row : rows) {
      if (!matchesAll(row, slots, frame)) {
        labels.add(machine.lastRejected);
      }
    }
    return labels;
  }

  private Attempt branch(Branch branch) {
    if (branch instanceof Branch.Result result) {
      return compiler.node(result.term(), isTail)::evaluate;
    } else if (branch instanceof Branch.Guard guard) {
      Argument subject = scrutinee(guard.scrutinee(), PatternCompiler.forces(guard.pattern()));
      Matcher pattern = patterns.matcher(guard.pattern());
      Attempt then = branch(guard.then());
      return frame -> pattern.matches(subject.pass(frame), frame) ? then.attempt(frame) : null;
    } else if (branch instanceof Branch.Let let) {
      Consumer<Ref[]> bindings = compiler.bindings(let.bindings());
      Attempt then = branch(let.then());
      return frame -> {
        bindings.accept(frame);
        return then.attempt(frame);
      };
    }
    Attempt[] alternatives =
        ((Branch.FirstOf) branch).alternatives().stream().map(this::branch).toArray(Attempt[]::new);
    return frame -> {
      Value result = null;
      for (int i = 0; result == null && i < alternatives.length; i++) {
        result = alternatives[i].attempt(frame);
      }
      return result;
    };
  }
}
