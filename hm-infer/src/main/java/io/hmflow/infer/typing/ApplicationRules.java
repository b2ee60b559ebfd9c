package io.hmflow.infer.typing;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.SourceMap;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.Origin;
import io.hmflow.infer.constraints.TypeErrors;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules for variables, constructors and annotations, whose schemes are instantiated, and for
 * applications. An application matches its result with the expected type before it checks its
 * arguments, so that they learn as much as possible.
 */
final class ApplicationRules {
  /** Some arguments with their types, and then the instantiation of the quantifier that follows. */
  private record Segment(
      List<Term> arguments, List<OpenType> parameters, Context.Instantiated result) {}

  private final Typing typing;
  private final Context context;

  ApplicationRules(Typing typing) {
    this.typing = typing;
    this.context = typing.context();
  }

  static boolean hasOwnScheme(Term term) {
    return term instanceof Term.Variable
        || term instanceof Term.Constructor
        || term instanceof Term.Annotated;
  }

  /** A term with a scheme of its own, without arguments. */
  Typed occurrence(Term term) {
    return head(term, List.of(), Term.Visibility.WRITTEN);
  }

  Deferred<Expr> application(Term.Apply call, OpenType expected) {
    List<Term> arguments = call.arguments();
    List<TypeTerm> visible = typeArguments(arguments, 0);
    Typed head = head(call.function(), visible, call.visibility());
    return isDollar(call) && OpenTypes.isFunction(head.type())
        ? dollar(call, head, expected)
        : applyTo(call, head, Lists.from(arguments, visible.size()), expected);
  }

  private Typed head(Term term, List<TypeTerm> visible, Term.Visibility visibility) {
    if (term instanceof Term.Marked marked) {
      Typed inner = head(marked.term(), visible, visibility);
      return new Typed(inner.type(), out -> out.marked(term.span(), inner.type(), inner.core()));
    }
    Reference reference = referenceOf(term);
    if (reference != null) {
      Origin origin = new Origin(term.span(), () -> cause(term, visibility));
      Context.Instantiated use = instantiate(reference.scheme(), visible, origin);
      return new Typed(
          use.body(),
          out ->
              reference
                  .use()
                  .write(
                      out,
                      term.span(),
                      out.types(use.typeArguments()),
                      out.evidence(use.proofs())));
    }
    Typed typed =
        term instanceof Term.Annotated annotated
            ? annotation(annotated)
            : typing.terms().infer(term);
    Origin origin = new Origin(term.span(), () -> "this expression");
    Context.Instantiated use = instantiate(OpenTypes.asScheme(typed.type()), visible, origin);
    return new Typed(use.body(), out -> instantiated(out, typed.core().write(out), use));
  }

  private @Nullable Reference referenceOf(Term term) {
    if (term instanceof Term.Variable variable) {
      return typing.values().use(variable.binder(), term.span());
    }
    return term instanceof Term.Constructor constructor
        ? typing.values().use(new Binder.Global(constructor.name()), term.span())
        : null;
  }

  /** The only rule whose type may start with a quantifier. */
  private Typed annotation(Term.Annotated annotated) {
    OpenType type = typing.types().signature(annotated.type());
    if (!(type instanceof OpenType.Forall forall)) {
      return new Typed(type, typing.terms().check(annotated.term(), type));
    }
    Context.Scope outer = context.scope();
    Context.Skolemized inside = context.skolemize(forall);
    typing.types().assign(annotated.type().quantified(), inside.variables());
    Deferred<Expr> body = typing.terms().check(annotated.term(), inside.body());
    context.restore(outer);
    return new Typed(type, TermRules.generalized(inside, body));
  }

  private Context.Instantiated instantiate(
      OpenType.Forall scheme, List<TypeTerm> visible, Origin origin) {
    List<Rigid> variables = scheme.variables();
    if (visible.size() <= variables.size()) {
      List<OpenType> chosen =
          Lists.zip(
              visible,
              variables,
              (type, variable) -> typing.types().typeArgument(type, variable.kind()));
      return context.instantiate(scheme, chosen, origin);
    }
    if (!(scheme.body().resolve() instanceof OpenType.Broken)) {
      context
          .reporter()
          .report(
              visible.get(variables.size()).span(),
              "wrong-arity",
              "the type "
                  + new TypeErrors(context.reporter()).show(scheme)
                  + " has no variable left for this type argument");
    }
    return new Context.Instantiated(List.of(), List.of(), OpenType.Broken.TYPE);
  }

  private Deferred<Expr> applyTo(
      Term.Apply call, Typed head, List<Term> arguments, OpenType expected) {
    List<Segment> segments = segments(call, head.type(), arguments);
    context.unify(
        call.span(),
        expected,
        segments.isEmpty() ? head.type() : Lists.last(segments).result().body());
    List<List<Deferred<Expr>>> checked =
        Lists.map(
            segments,
            segment ->
                Lists.zip(
                    segment.arguments(), segment.parameters(), typing.terms()::checkPolymorphic));
    SourceMap.CallKind kind = callKind(call.function().unmarked(), arguments.size());
    return out -> {
      int index = segments.isEmpty() ? SourceMap.NONE : record(out, call, kind);
      Expr result = head.core().write(out);
      for (int i = 0; i < segments.size(); i++) {
        result = new Expr.Apply(result, out.all(checked.get(i)), index);
        result = instantiated(out, result, segments.get(i).result());
      }
      return result;
    };
  }

  /** Walks along the function's type, giving each argument its parameter. */
  private List<Segment> segments(Term.Apply call, OpenType function, List<Term> arguments) {
    List<Segment> segments = new ArrayList<>();
    OpenType type = function;
    int next = 0;
    while (next < arguments.size()) {
      int start = next;
      List<OpenType> parameters = new ArrayList<>();
      for (; next < arguments.size() && takesValue(type, arguments.get(next)); next++) {
        List<OpenType> arrow = typing.functions().split(type, context::fresh);
        if (arrow.isEmpty()) {
          reportTooManyArguments(call, function, next, arguments.size());
          arrow = List.of(OpenType.Broken.TYPE, OpenType.Broken.TYPE);
        }
        parameters.add(arrow.get(0));
        type = arrow.get(1);
      }
      List<TypeTerm> visible = typeArguments(arguments, next);
      Origin origin = new Origin(call.span(), () -> "this call");
      Context.Instantiated result = instantiate(OpenTypes.asScheme(type), visible, origin);
      segments.add(new Segment(arguments.subList(start, next), parameters, result));
      type = result.body();
      next += visible.size();
    }
    return segments;
  }

  private static boolean takesValue(OpenType type, Term argument) {
    return !(argument instanceof Term.TypeArgument) && !(type.resolve() instanceof OpenType.Forall);
  }

  private static List<TypeTerm> typeArguments(List<Term> arguments, int start) {
    List<TypeTerm> types = new ArrayList<>();
    for (int i = start;
        i < arguments.size() && arguments.get(i) instanceof Term.TypeArgument argument;
        i++) {
      types.add(argument.type());
    }
    return types;
  }

  private static boolean isDollar(Term.Apply call) {
    return call.arguments().size() == 2
        && !Lists.any(call.arguments(), Term.TypeArgument.class::isInstance)
        && call.function().unmarked() instanceof Term.Variable variable
        && variable.binder() instanceof Binder.Global global
        && global.name().equals(WiredIn.APPLY);
  }

  /**
   * {@code runST $ do ...} would instantiate the variables of {@code $} with quantified types. So
   * where the function has such a type, {@code f $ x} means {@code f x}.
   */
  private Deferred<Expr> dollar(Term.Apply call, Typed dollar, OpenType expected) {
    Term written = call.arguments().get(0);
    Typed function = typing.terms().infer(written);
    List<Term> rest = Lists.from(call.arguments(), 1);
    if (OpenTypes.hasQuantifier(function.type())) {
      return applyTo(
          new Term.Apply(call.span(), written, rest, call.visibility()), function, rest, expected);
    }
    List<OpenType> arrow = OpenTypes.arguments(OpenTypes.arguments(dollar.type()).get(0));
    if (!context.unify(
        written.span(), OpenTypes.function(arrow.get(0), arrow.get(1)), function.type())) {
      context.tryUnify(dollar.type(), OpenType.Broken.TYPE);
    }
    context.unify(call.span(), expected, arrow.get(1));
    Deferred<Expr> argument = typing.terms().check(rest.get(0), arrow.get(0));
    return out -> {
      int index = record(out, call, SourceMap.CallKind.DIRECT);
      return new Expr.Apply(
          dollar.core().write(out),
          List.of(function.core().write(out), argument.write(out)),
          index);
    };
  }

  private static Expr instantiated(CoreWriter out, Expr value, Context.Instantiated use) {
    return Reference.instantiated(
        value, out.types(use.typeArguments()), out.evidence(use.proofs()));
  }

  SourceMap.CallKind callKind(Term head, int arguments) {
    Reference reference = referenceOf(head);
    if (reference != null) {
      return reference.callKind(arguments);
    }
    return head instanceof Term.Lambda lambda && arguments <= lambda.arity()
        ? SourceMap.CallKind.DIRECT
        : SourceMap.CallKind.INDIRECT;
  }

  private static int record(CoreWriter out, Term.Apply call, SourceMap.CallKind kind) {
    if (call.visibility() == Term.Visibility.NONE) {
      return SourceMap.NONE;
    }
    Term head = call.function();
    return out.call(
        call.span(),
        head.span(),
        nameOf(head),
        kind,
        call.visibility() == Term.Visibility.IMPLICIT);
  }

  /** A term's name, or a short description of it. */
  static String nameOf(Term term) {
    Term head = term.unmarked();
    if (head instanceof Term.Variable variable) {
      return variable.binder().text();
    }
    if (head instanceof Term.Constructor constructor) {
      return constructor.name().text();
    }
    if (head instanceof Term.Apply call) {
      Term inner = call.function().unmarked();
      return "(" + (inner instanceof Term.Apply ? "..." : nameOf(inner)) + " ...)";
    }
    return head instanceof Term.Lambda lambda ? "(" + lambda.role() + ")" : "(expression)";
  }

  private static String cause(Term head, Term.Visibility visibility) {
    String name = nameOf(head);
    if (visibility != Term.Visibility.IMPLICIT) {
      return "this use of " + quote(name);
    }
    return switch (name) {
      case "fromInteger", "fromRational", "fromString" -> "this literal";
      case ">>=", ">>" -> "this statement";
      case "fail" -> "this pattern, which can fail";
      case "enumFrom", "enumFromThen", "enumFromTo", "enumFromThenTo" -> "this range";
      default -> "the use of " + quote(name) + " that this implies";
    };
  }

  private void reportTooManyArguments(Term.Apply call, OpenType function, int taken, int given) {
    context
        .reporter()
        .report(
            call.span(),
            "wrong-arity",
            (hasOwnScheme(call.function().unmarked()) ? quote(nameOf(call.function())) : "this")
                + " is applied to "
                + Reporter.count(given, "argument")
                + ", but its type "
                + new TypeErrors(context.reporter()).show(function)
                + (taken == 0 ? " is not that of a function" : " takes only " + taken));
  }
}
