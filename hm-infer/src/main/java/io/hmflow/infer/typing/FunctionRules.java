package io.hmflow.infer.typing;

import io.hmflow.core.Builtins;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.core.Variable;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.TypeErrors;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Body;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Unknown;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules for functions and matches, and for their clauses and guards. */
final class FunctionRules {
  /** Parameters that no quantifier separates, and the quantifier after them if there is one. */
  private record Segment(List<OpenType> parameters, Context.@Nullable Skolemized then) {}

  private final Typing typing;
  private final Context context;

  FunctionRules(Typing typing) {
    this.typing = typing;
    this.context = typing.context();
  }

  /** The parameter and result of a function type, or nothing if the type cannot be one. */
  List<OpenType> split(OpenType type, Supplier<Unknown> unknowns) {
    if (OpenTypes.isFunction(type)) {
      return OpenTypes.arguments(type);
    }
    OpenType arrow = OpenTypes.function(unknowns.get(), unknowns.get());
    return context.tryUnify(type, arrow) ? OpenTypes.arguments(arrow) : List.of();
  }

  Deferred<Expr> lambda(Term.Lambda lambda, OpenType expected) {
    Context.Scope outer = context.scope();
    List<Segment> segments = new ArrayList<>();
    List<OpenType> parameters = new ArrayList<>();
    OpenType result = expected;
    int start = 0;
    while (parameters.size() < lambda.arity()) {
      List<OpenType> arrow = split(result, context::hole);
      if (arrow.isEmpty()) {
        reportTooManyParameters(lambda, expected, parameters.size());
        arrow = List.of(OpenType.Broken.TYPE, OpenType.Broken.TYPE);
      }
      parameters.add(arrow.get(0));
      result = arrow.get(1);
      Context.Skolemized inside =
          result.resolve() instanceof OpenType.Forall forall ? context.skolemize(forall) : null;
      if (inside != null || parameters.size() == lambda.arity()) {
        segments.add(new Segment(List.copyOf(Lists.from(parameters, start)), inside));
        start = parameters.size();
        result = inside == null ? result : inside.body();
      }
    }
    List<Deferred<Expr.Clause>> clauses = clauses(lambda.clauses(), parameters, result);
    context.restore(outer);
    return new LambdaWriter(lambda, segments, clauses, result)::write;
  }

  /** Writes a function as one Core lambda for each segment. They all have the same label. */
  private record LambdaWriter(
      Term.Lambda lambda,
      List<Segment> segments,
      List<Deferred<Expr.Clause>> clauses,
      OpenType result) {
    Expr write(CoreWriter out) {
      int label = out.label(SourceMap.LabelKind.FUNCTION, lambda.role(), lambda.span());
      return segment(out, label, 0, new ArrayList<>());
    }

    private Expr segment(CoreWriter out, int label, int index, List<Variable> bound) {
      if (index == segments.size()) {
        return body(out, bound);
      }
      Segment segment = segments.get(index);
      List<Expr.Parameter> parameters = new ArrayList<>();
      for (OpenType type : segment.parameters()) {
        Variable variable =
            bindsDirectly()
                    && lambda.clauses().get(0).patterns().get(bound.size())
                        instanceof TermPattern.Bind named
                ? out.bind(named.variable())
                : out.temporary("argument");
        bound.add(variable);
        parameters.add(new Expr.Parameter(variable, out.type(type)));
      }
      Deferred<Expr> rest = inner -> segment(inner, label, index + 1, bound);
      Context.Skolemized quantifier = segment.then();
      Expr body = (quantifier == null ? rest : TermRules.generalized(quantifier, rest)).write(out);
      return new Expr.Lambda(List.copyOf(parameters), body, label);
    }

    private boolean bindsDirectly() {
      return hasOnlyVariables(lambda.clauses());
    }

    private Expr body(CoreWriter out, List<Variable> parameters) {
      List<Expr> scrutinees = bindsDirectly() ? List.of() : Lists.map(parameters, Expr.Local::new);
      return matchOf(scrutinees, out.all(clauses), out.type(result), lambda.span());
    }
  }

  /** Whether there is one clause, whose patterns only name their values. */
  private static boolean hasOnlyVariables(List<Clause> clauses) {
    return clauses.size() == 1
        && Lists.all(
            clauses.get(0).patterns(),
            pattern ->
                (pattern instanceof TermPattern.Bind named ? named.inner() : pattern)
                    instanceof TermPattern.Wildcard);
  }

  /** The clauses of a function. Parameters that need no match are left out of the Core clause. */
  private List<Deferred<Expr.Clause>> clauses(
      List<Clause> clauses, List<OpenType> parameters, OpenType result) {
    boolean matches = !hasOnlyVariables(clauses);
    return Lists.map(clauses, clause -> clause(clause, parameters, result, matches));
  }

  Deferred<Expr> match(Term.Case match, OpenType expected) {
    List<Typed> scrutinees = Lists.map(match.scrutinees(), typing.terms()::infer);
    List<OpenType> types = Lists.map(scrutinees, Typed::type);
    List<Deferred<Expr.Clause>> clauses =
        Lists.map(match.clauses(), clause -> clause(clause, types, expected, true));
    return out ->
        matchOf(
            Lists.map(scrutinees, each -> each.core().write(out)),
            out.all(clauses),
            out.type(expected),
            match.span());
  }

  private Deferred<Expr.Clause> clause(
      Clause clause, List<OpenType> types, OpenType expected, boolean writesPatterns) {
    Context.Scope outer = context.scope();
    List<Deferred<Pattern>> patterns =
        Lists.zip(clause.patterns(), types, typing.patterns()::check);
    Deferred<Rhs> body = body(clause.body(), expected);
    context.restore(outer);
    return out ->
        new Expr.Clause(
            writesPatterns ? out.all(patterns) : List.of(), body.write(out), clause.span());
  }

  private Deferred<Rhs> body(Body body, OpenType expected) {
    if (body instanceof Body.Result result) {
      Deferred<Expr> term = typing.terms().check(result.term(), expected);
      return out -> new Rhs.Result(term.write(out));
    }
    if (body instanceof Body.Condition guard) {
      Deferred<Expr> condition =
          typing.terms().check(guard.condition(), OpenTypes.of(Builtins.BOOL));
      Deferred<Rhs> then = body(guard.then(), expected);
      return out ->
          new Rhs.Guard(
              typing.patterns().nullary(Builtins.TRUE), condition.write(out), then.write(out));
    }
    if (body instanceof Body.Guard guard) {
      return patternGuard(guard, expected);
    }
    if (body instanceof Body.Let let) {
      List<CheckedBinding> bindings = typing.bindings().local(let.bindings());
      Deferred<Rhs> then = body(let.then(), expected);
      return out -> new Rhs.Let(out.localBindings(bindings), then.write(out));
    }
    List<Deferred<Rhs>> alternatives =
        Lists.map(((Body.FirstOf) body).alternatives(), each -> body(each, expected));
    return out -> new Rhs.FirstOf(out.all(alternatives));
  }

  private Deferred<Rhs> patternGuard(Body.Guard guard, OpenType expected) {
    Typed scrutinee = typing.terms().infer(guard.scrutinee());
    Context.Scope outer = context.scope();
    Deferred<Pattern> pattern = typing.patterns().check(guard.pattern(), scrutinee.type());
    Deferred<Rhs> then = body(guard.then(), expected);
    context.restore(outer);
    return out -> new Rhs.Guard(pattern.write(out), scrutinee.core().write(out), then.write(out));
  }

  /** A match, or just its result if it has nothing to test. */
  private static Expr matchOf(
      List<Expr> scrutinees, List<Expr.Clause> clauses, Type type, Span span) {
    Expr plain =
        scrutinees.isEmpty() && clauses.size() == 1 ? unguarded(clauses.get(0).rhs()) : null;
    return plain != null ? plain : new Expr.Match(scrutinees, clauses, type, span);
  }

  private static @Nullable Expr unguarded(Rhs rhs) {
    if (rhs instanceof Rhs.Let let) {
      Expr body = unguarded(let.then());
      return body == null ? null : new Expr.Let(let.bindings(), body);
    }
    return rhs instanceof Rhs.Result result ? result.expression() : null;
  }

  private void reportTooManyParameters(Term.Lambda lambda, OpenType expected, int taken) {
    String type = new TypeErrors(context.reporter()).show(expected);
    context
        .reporter()
        .report(
            lambda.span(),
            "wrong-arity",
            "this function has "
                + Reporter.count(lambda.arity(), "parameter")
                + ", but the type expected of it, "
                + type
                + (taken == 0 ? ", is not that of a function" : ", has only " + taken));
  }
}
