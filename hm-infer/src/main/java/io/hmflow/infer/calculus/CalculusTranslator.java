package io.hmflow.infer.calculus;

import io.hmflow.core.Builtins;
import io.hmflow.core.Literal;
import io.hmflow.core.Name;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.support.Spelling;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.Body;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.lambda.Term.Application;
import io.hmflow.syntax.lambda.Term.Binary;
import io.hmflow.syntax.lambda.Term.BooleanLiteral;
import io.hmflow.syntax.lambda.Term.Fix;
import io.hmflow.syntax.lambda.Term.If;
import io.hmflow.syntax.lambda.Term.IntegerLiteral;
import io.hmflow.syntax.lambda.Term.Lambda;
import io.hmflow.syntax.lambda.Term.Let;
import io.hmflow.syntax.lambda.Term.LetPair;
import io.hmflow.syntax.lambda.Term.Pair;
import io.hmflow.syntax.lambda.Term.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Resolves the names of a program, and marks every one of its expressions. */
public final class CalculusTranslator {
  private final Reporter reporter;
  private final Map<String, Binder.Local> scope = new HashMap<>();

  public CalculusTranslator(Reporter reporter) {
    this.reporter = reporter;
  }

  public Term translate(io.hmflow.syntax.lambda.Term source) {
    return new Term.Marked(source.span(), unmarked(source));
  }

  private Term unmarked(io.hmflow.syntax.lambda.Term source) {
    Span span = source.span();
    Terms terms = new Terms(span);
    if (source instanceof Variable variable) {
      return variable(variable);
    } else if (source instanceof Lambda lambda) {
      Binder.Local parameter = binderOf(lambda.parameter());
      return terms.lambda(
          "lambda", List.of(parameter), under(parameter, () -> translate(lambda.body())));
    } else if (source instanceof Application application) {
      return application(application);
    } else if (source instanceof Fix fix) {
      Binder.Local self = binderOf(fix.self());
      return new Term.Fix(span, self, under(self, () -> translate(fix.body())));
    } else if (source instanceof Let let) {
      return let(let);
    } else if (source instanceof LetPair let) {
      return letPair(let);
    } else if (source instanceof Pair pair) {
      return terms.tuple(List.of(translate(pair.first()), translate(pair.second())));
    } else if (source instanceof If choice) {
      return new Term.If(
          span,
          translate(choice.condition()),
          translate(choice.whenTrue()),
          translate(choice.whenFalse()));
    } else if (source instanceof BooleanLiteral truth) {
      return terms.construct(truth.value() ? Builtins.TRUE : Builtins.FALSE);
    } else if (source instanceof IntegerLiteral number) {
      return new Term.Constant(span, new Literal.OfInt(number.value().longValue()));
    }
    return binary((Binary) source);
  }

  private Term variable(Variable variable) {
    Binder.Local binder = scope.get(variable.name());
    if (binder != null) {
      return new Term.Variable(variable.span(), binder);
    }
    reporter.report(
        variable.span(),
        "unbound-name",
        "the variable " + Reporter.quote(variable.name()) + " is not in scope",
        Spelling.hint(variable.name(), scope.keySet()));
    return new Term.Broken(variable.span());
  }

  /** {@code f a b} is one call; {@code (f a) b}, whose parts start at different places, is two. */
  private Term application(Application whole) {
    Deque<Term> arguments = new ArrayDeque<>();
    Application innermost = whole;
    arguments.push(translate(whole.argument()));
    while (innermost.function() instanceof Application inner
        && inner.span().line() == whole.span().line()
        && inner.span().col() == whole.span().col()) {
      innermost = inner;
      arguments.push(translate(inner.argument()));
    }
    return new Term.Apply(
        whole.span(),
        translate(innermost.function()),
        List.copyOf(arguments),
        Term.Visibility.WRITTEN);
  }

  private Term let(Let let) {
    Binder.Local binder = binderOf(let.binder());
    Binding.Declared variable =
        new Binding.Declared(binder, let.binder().span().to(let.value().span()), Optional.empty());
    Binding binding = new Binding.Value(variable, translate(let.value()));
    Body body = new Body.Result(under(binder, () -> translate(let.body())));
    return new Body.Let(Bindings.of(binding), body).asTerm(let.span());
  }

  private Term letPair(LetPair let) {
    Terms terms = new Terms(let.span());
    Binder.Local first = binderOf(let.first());
    Binder.Local second = binderOf(let.second());
    return terms.match(
        translate(let.value()),
        new Terms(let.value().span())
            .pattern(Builtins.tuple(2), terms.bindAll(List.of(first, second))),
        under(first, () -> under(second, () -> translate(let.body()))));
  }

  private Term binary(Binary binary) {
    return switch (binary.operator()) {
      case ADD -> primitive(binary, "intAdd", Builtins.INT);
      case SUBTRACT -> primitive(binary, "intSubtract", Builtins.INT);
      case MULTIPLY -> primitive(binary, "intMultiply", Builtins.INT);
      case EQUAL -> primitive(binary, "intEqual", Builtins.BOOL);
      case LESS -> primitive(binary, "intLess", Builtins.BOOL);
    };
  }

  private Term primitive(Binary binary, String operation, Name result) {
    List<Term> operands = List.of(translate(binary.left()), translate(binary.right()));
    return new Term.Primitive(binary.span(), operation, operands, Builtins.INT, result);
  }

  private static Binder.Local binderOf(io.hmflow.syntax.lambda.Term.Binder written) {
    return new Binder.Local(written.name(), written.span());
  }

  private Term under(Binder.Local binder, Supplier<Term> body) {
    Binder.Local shadowed = scope.put(binder.text(), binder);
    Term result = body.get();
    scope.compute(binder.text(), (name, current) -> shadowed);
    return result;
  }
}
