package io.hmflow.flow;

import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Expr;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.Variable;
import io.hmflow.flow.coverage.Coverage;
import io.hmflow.flow.coverage.Guards;
import io.hmflow.flow.coverage.KnownTests;
import io.hmflow.flow.coverage.Space;
import io.hmflow.flow.summary.MatchFacts;
import io.hmflow.flow.summary.Reason;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Layout;
import io.hmflow.solver.IntArray;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The flow rules for matches, guards and patterns. */
final class MatchRules {
  private static final Name OUTSIDE_DOMAIN = new Name("Prelude.Basic", "outsideDomain");

  private final FlowRules terms;
  private final Dictionaries dictionaries;
  private final MatchRecorder recorder;
  private final DeclarationTable declarations;
  private final KnownTests tests;

  MatchRules(
      FlowRules terms,
      Dictionaries dictionaries,
      MatchRecorder recorder,
      DeclarationTable declarations) {
    this.terms = terms;
    this.dictionaries = dictionaries;
    this.recorder = recorder;
    this.declarations = declarations;
    this.tests = new KnownTests(declarations);
  }

  /** Every result ≼ the match's. Each clause sees only what the earlier ones left. */
  void match(Expr.Match match, FlowType result) {
    List<FlowType> scrutinees = terms.inferAll(match.scrutinees());

    Coverage coverage = new Coverage(scrutinees.size(), declarations);
    Guards guards = new Guards(declarations);
    for (Expr.Clause clause : match.clauses()) {
      List<List<Space>> reaching = coverage.reaching(clause.patterns());
      if (refuses(clause.rhs())) {
        for (List<Space> row : reaching) {
          recorder.addGap(match.span(), row, scrutinees, MatchFacts.Cause.OUTSIDE_DOMAIN);
        }
      } else if (match.span().encloses(clause.span()) && !clause.span().equals(match.span())) {
        List<Space> taken =
            new Coverage(scrutinees.size(), declarations).reaching(clause.patterns()).get(0);
        recorder.addBranch(clause.span(), taken, scrutinees);
      }
      int mark = recorder.mark();
      for (int i = 0; i < scrutinees.size(); i++) {
        test(
            match.scrutinees().get(i),
            clause.patterns().get(i),
            scrutinees.get(i),
            column(reaching, i));
      }
      rightHandSide(clause.rhs(), result);
      recorder.forgetSince(mark);
      coverage.add(clause.patterns(), guards.complete(clause));
    }
    boolean isEmptyCaseOfEmptyType =
        match.clauses().isEmpty() && hasNoConstructors(scrutinees.get(0));
    if (!isEmptyCaseOfEmptyType) {
      recordGaps(match.span(), coverage, scrutinees);
    }
  }

  private void recordGaps(Span match, Coverage coverage, List<FlowType> scrutinees) {
    for (List<Space> row : coverage.remaining()) {
      MatchFacts.Cause cause =
          coverage.mayTake(row) ? MatchFacts.Cause.FAILED_TEST : MatchFacts.Cause.NO_CASE;
      recorder.addGap(match, row, scrutinees, cause);
    }
  }

  private static boolean hasNoConstructors(FlowType type) {
    return type instanceof FlowType.Data value && value.layout().isEmpty();
  }

  private static boolean refuses(Rhs rhs) {
    return rhs instanceof Rhs.Result result
        && result.expression() instanceof Expr.Apply call
        && call.function() instanceof Expr.Global function
        && function.name().equals(OUTSIDE_DOMAIN);
  }

  /** Assumes what must hold for an argument to be evaluated, and gives a mark to forget it by. */
  int assumeEvaluated(Expr.Apply call, int argument) {
    return recorder.assume(tests.givenEvaluated(call, argument));
  }

  /** Each of its results ≼ {@code result}, which it gives back. */
  private FlowType rightHandSide(Rhs rhs, FlowType result) {
    int mark = recorder.mark();
    if (rhs instanceof Rhs.Result value) {
      terms.flowInto(value.expression(), result, Reason.Kind.RESULT);
    } else if (rhs instanceof Rhs.Guard guard) {
      FlowType scrutinee = terms.infer(guard.scrutinee());
      List<List<Space>> reaching = new Coverage(1, declarations).reaching(List.of(guard.pattern()));
      test(guard.scrutinee(), guard.pattern(), scrutinee, column(reaching, 0));
      rightHandSide(guard.then(), result);
    } else if (rhs instanceof Rhs.Let let) {
      terms.let(let.bindings(), () -> rightHandSide(let.then(), result));
    } else if (rhs instanceof Rhs.FirstOf choice) {
      for (Rhs alternative : choice.alternatives()) {
        rightHandSide(alternative, result);
        assumeFallenThrough(alternative);
      }
    }
    recorder.forgetSince(mark);
    return result;
  }

  private void assumeFallenThrough(Rhs alternative) {
    if (alternative instanceof Rhs.Guard guard && guard.then() instanceof Rhs.Result) {
      KnownTests.truthOf(guard.pattern())
          .ifPresent(truth -> recorder.assume(tests.given(guard.scrutinee(), !truth)));
    }
  }

  /** Binds a pattern, and assumes what its success says about the scrutinee. */
  private void test(Expr scrutinee, Pattern pattern, FlowType type, List<Space> reaching) {
    Optional<Variable> variable = KnownTests.variableOf(scrutinee);
    if (variable.isPresent()) {
      recorder.assumeWithin(variable.get(), type, reaching);
    }
    Optional<Boolean> truth = KnownTests.truthOf(pattern);
    if (truth.isPresent()) {
      recorder.assume(tests.given(scrutinee, truth.get()));
    }
    bind(pattern, type, reaching);
  }

  /** A pattern's variables name parts of the flow type. No spaces means that nothing is known. */
  private void bind(Pattern pattern, FlowType type, List<Space> reaching) {
    if (pattern instanceof Pattern.Bind named) {
      terms.bind(named.variable(), type);
      recorder.assumeWithin(named.variable(), type, reaching);
      bind(named.pattern(), type, reaching);
    } else if (pattern instanceof Pattern.Constructor constructor) {
      bindFields(constructor, (FlowType.Data) type, reaching);
    } else if (pattern instanceof Pattern.View view) {
      bind(view.pattern(), terms.view(view, type), List.of());
    } else if (pattern instanceof Pattern.Lazy lazy) {
      Coverage coverage = new Coverage(1, declarations);
      coverage.add(List.of(lazy.pattern()), true);
      recordGaps(lazy.span(), coverage, List.of(type));
      bind(lazy.pattern(), type, List.of());
    } else if (pattern instanceof Pattern.Strict strict) {
      bind(strict.pattern(), type, reaching);
    }
  }

  private void bindFields(Pattern.Constructor pattern, FlowType.Data value, List<Space> reaching) {
    int tag = pattern.constructor().tag();
    IntArray told = value.layout().existentialNodes(value, tag);
    List<FlowType> hidden = new ArrayList<>(told.size());
    for (int i = 0; i < told.size(); i++) {
      hidden.add(dictionaries.opaqueLeaf(pattern.existentials().get(i), told.get(i), terms.unit()));
    }
    Layout.Shape contents = value.layout().unpack(value, tag, hidden);
    dictionaries.bindValues(pattern.dictionaries(), contents.dictionaries());
    List<List<Space>> fieldRows = new ArrayList<>(reaching.size());
    for (Space space : reaching) {
      fieldRows.add(space.fieldsOf(pattern.constructor()));
    }
    for (int i = 0; i < pattern.fields().size(); i++) {
      bind(pattern.fields().get(i), contents.fields().get(i), column(fieldRows, i));
    }
  }

  private static List<Space> column(List<List<Space>> rows, int index) {
    List<Space> spaces = new ArrayList<>(rows.size());
    for (List<Space> row : rows) {
      spaces.add(row.get(index));
    }
    return spaces;
  }
}
