package io.hmflow.infer.typing;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.Definition;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Primitives;
import io.hmflow.core.Rhs;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.core.Variable;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Thawer;
import io.hmflow.syntax.Span;
import java.util.List;
import java.util.Optional;

/** The rule for each form of term; the longer ones have classes of their own. */
public final class TermRules {
  private final Typing typing;
  private final Context context;

  TermRules(Typing typing) {
    this.typing = typing;
    this.context = typing.context();
  }

  /** Checks a term against a type that does not start with a quantifier. */
  public Deferred<Expr> check(Term term, OpenType expected) {
    if (term instanceof Term.Marked marked) {
      Deferred<Expr> inner = check(marked.term(), expected);
      return out -> out.marked(term.span(), expected, inner);
    } else if (term instanceof Term.Apply call) {
      return typing.applications().application(call, expected);
    } else if (ApplicationRules.hasOwnScheme(term)) {
      Typed typed = typing.applications().occurrence(term);
      context.unify(term.span(), expected, typed.type());
      return typed.core();
    } else if (term instanceof Term.Overloaded literal) {
      return typing.literals().overloaded(literal, expected);
    } else if (term instanceof Term.Constant constant) {
      context.unify(term.span(), expected, LiteralRules.typeOf(constant.value()));
      return out -> out.constant(constant.value(), term.span());
    } else if (term instanceof Term.Lambda lambda) {
      return typing.functions().lambda(lambda, expected);
    } else if (term instanceof Term.Case match) {
      return typing.functions().match(match, expected);

    } else if (term instanceof Term.If conditional) {
      return conditional(conditional, expected);
    } else if (term instanceof Term.ListOf list) {
      return list(list, expected);
    } else if (term instanceof Term.Field field) {
      return field(field, expected);
    } else if (term instanceof Term.Loop loop) {
      return loop(loop, expected);
    } else if (term instanceof Term.Fix fix) {
      return fix(fix, expected);
    } else if (term instanceof Term.Primitive primitive) {
      return primitive(primitive, expected);
    } else if (term instanceof Term.Operation operation) {
      return out -> operation(out, operation, out.type(expected));
    } else if (term instanceof Term.Foreign) {
      return out -> foreign(out, term.span(), expected);
    } else if (term instanceof Term.Fail fail) {
      return out -> new Expr.Fail(fail.message(), out.type(expected));
    }
    return broken(term, expected);
  }

  /** Checks a term against any type. */
  Deferred<Expr> checkPolymorphic(Term term, OpenType expected) {
    if (!(expected.resolve() instanceof OpenType.Forall forall)) {
      return check(term, expected);
    }
    Context.Scope outer = context.scope();
    Context.Skolemized inside = context.skolemize(forall);
    Deferred<Expr> body = check(term, inside.body());
    context.restore(outer);
    return generalized(inside, body);
  }

  static Deferred<Expr> generalized(Context.Skolemized inside, Deferred<Expr> body) {
    return out ->
        new Expr.Generalize(
            out.bindTypes(inside.variables()),
            out.bindDictionaries(inside.dictionaries()),
            body.write(out));
  }

  Typed infer(Term term) {
    OpenType type = context.hole();
    return new Typed(type, check(term, type));
  }

  private Deferred<Expr> conditional(Term.If term, OpenType expected) {
    Deferred<Expr> condition = check(term.condition(), OpenTypes.of(Builtins.BOOL));
    Deferred<Expr> whenTrue = check(term.whenTrue(), expected);
    Deferred<Expr> whenFalse = check(term.whenFalse(), expected);
    return out ->
        new Expr.Match(
            List.of(condition.write(out)),
            List.of(
                branch(Builtins.TRUE, whenTrue.write(out), term.span()),
                branch(Builtins.FALSE, whenFalse.write(out), term.span())),
            out.type(expected),
            term.span());
  }

  private Expr.Clause branch(Name truth, Expr result, Span span) {
    return new Expr.Clause(List.of(typing.patterns().nullary(truth)), new Rhs.Result(result), span);
  }

  private Deferred<Expr> list(Term.ListOf list, OpenType expected) {
    OpenType element = context.fresh();
    context.unify(list.span(), expected, OpenTypes.of(Builtins.LIST, element));
    List<Deferred<Expr>> elements = Lists.map(list.elements(), each -> check(each, element));
    return out -> out.list(out.type(element), out.all(elements), list.span());
  }

  private Deferred<Expr> field(Term.Field field, OpenType expected) {
    DataConstructor constructor = field.constructor();
    Thawer thawer = new Thawer();
    List<OpenType> arguments =
        thawer.complete(
            context.environment().dataType(constructor.type()).parameters(), context.level());
    Deferred<Expr> record =
        check(field.record(), new OpenType.Constructed(constructor.type(), arguments));
    context.unify(
        field.span(), expected, thawer.thaw(constructor.fields().get(field.index()).type()));
    return out -> new Expr.Field(record.write(out), constructor, field.index(), field.span());
  }

  private Deferred<Expr> loop(Term.Loop loop, OpenType expected) {
    OpenType input = OpenTypes.of(Builtins.LIST, context.fresh());
    Deferred<Expr> start = check(loop.start(), input);
    Deferred<Expr> function = fix(loop.function(), OpenTypes.function(input, expected));
    return out -> new Expr.Apply(function.write(out), List.of(start.write(out)), SourceMap.NONE);
  }

  private Deferred<Expr> fix(Term.Fix fix, OpenType expected) {
    OpenType type = context.fresh();
    context.unify(fix.span(), expected, type);
    int arity = fix.body().unmarked() instanceof Term.Lambda lambda ? lambda.arity() : 0;
    typing
        .values()
        .enter(
            fix.self(),
            Reference.toBinding(fix.self(), OpenTypes.asScheme(type), arity, context.level()));
    Deferred<Expr> body = check(fix.body(), type);
    return out -> {
      Variable self = out.bind(fix.self());
      Definition definition = new Definition(List.of(), List.of(), out.type(type), body.write(out));
      return new Expr.Let(
          List.of(new LocalBinding(self, definition)),
          new Expr.LetBound(self, List.of(), List.of()));
    };
  }

  private Deferred<Expr> primitive(Term.Primitive primitive, OpenType expected) {
    context.unify(primitive.span(), expected, OpenTypes.of(primitive.resultType()));
    List<Deferred<Expr>> operands =
        Lists.map(primitive.operands(), each -> check(each, OpenTypes.of(primitive.operandType())));
    String operation = primitive.operation();
    return out ->
        new Expr.Primitive(
            operation,
            out.all(operands),
            Type.of(primitive.resultType()),
            out.label(
                SourceMap.LabelKind.PRIMITIVE, operation, primitive.span(), Optional.empty()));
  }

  /** The function and the results that it makes have one label. */
  private static Expr operation(CoreWriter out, Term.Operation operation, Type type) {
    int label = out.label(SourceMap.LabelKind.PRIMITIVE, "", operation.span());
    return out.curried(
        type,
        operation.arity(),
        label,
        (arguments, result) -> new Expr.Primitive(operation.name(), arguments, result, label));
  }

  private static Expr foreign(CoreWriter out, Span span, OpenType type) {
    return new Expr.Primitive(
        Primitives.UNKNOWN,
        List.of(),
        out.type(type),
        out.label(SourceMap.LabelKind.UNKNOWN, "", span));
  }

  private Deferred<Expr> broken(Term term, OpenType expected) {
    context.unify(term.span(), expected, OpenType.Broken.TYPE);
    return out -> Reference.BROKEN.use().write(out, term.span(), List.of(), List.of());
  }
}
