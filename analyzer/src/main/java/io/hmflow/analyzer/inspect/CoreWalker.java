package io.hmflow.analyzer.inspect;

import io.hmflow.core.Definition;
import io.hmflow.core.Expr;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.Variable;
import java.util.ArrayList;
import java.util.List;

/** Visits all of an expression. A subclass overrides the forms that it cares about. */
abstract class CoreWalker {

  final void walk(Expr expression) {
    if (expression instanceof Expr.Marked marked) {
      walk(marked.expression());
    } else if (expression instanceof Expr.Apply call) {
      call(call);
    } else if (expression instanceof Expr.Match match) {
      match(match);
    } else if (expression instanceof Expr.Lambda lambda) {
      lambda(lambda);
    } else if (expression instanceof Expr.Let let) {
      let(let.bindings(), new Rhs.Result(let.body()));
    } else if (expression instanceof Expr.ListOf list) {
      walkAll(list.elements());
    } else if (expression instanceof Expr.Field field) {
      walk(field.record());
    } else if (expression instanceof Expr.Primitive primitive) {
      walkAll(primitive.arguments());
    } else if (expression instanceof Expr.Generalize generalize) {
      walk(generalize.body());
    } else if (expression instanceof Expr.Instantiate use) {
      walk(use.polymorphic());
    } else {
      atom(expression);
    }
  }

  final void walk(Rhs rhs) {
    if (rhs instanceof Rhs.Result result) {
      walk(result.expression());
    } else if (rhs instanceof Rhs.Guard guard) {
      guard(guard);
    } else if (rhs instanceof Rhs.Let let) {
      let(let.bindings(), let.then());
    } else if (rhs instanceof Rhs.FirstOf choice) {
      for (Rhs alternative : choice.alternatives()) {
        walk(alternative);
      }
    }
  }

  final void walk(Pattern pattern) {
    if (pattern instanceof Pattern.Bind named) {
      bind(named.variable());
      walk(named.pattern());
    } else if (pattern instanceof Pattern.Constructor constructor) {
      unpack(constructor);
    } else if (pattern instanceof Pattern.View view) {
      walk(view.function());
      walk(view.pattern());
    } else if (pattern instanceof Pattern.Lazy lazy) {
      walk(lazy.pattern());
    } else if (pattern instanceof Pattern.Strict strict) {
      walk(strict.pattern());
    }
  }

  final void walkAll(List<Expr> expressions) {
    for (Expr expression : expressions) {
      walk(expression);
    }
  }

  /** A variable, method, constructor or constant. */
  void atom(Expr atom) {}

  /** A variable that a lambda or a pattern binds. */
  void bind(Variable variable) {}

  void call(Expr.Apply call) {
    walk(call.function());
    walkAll(call.arguments());
  }

  void lambda(Expr.Lambda lambda) {
    for (Expr.Parameter parameter : lambda.parameters()) {
      bind(parameter.variable());
    }
    walk(lambda.body());
  }

  void let(List<LocalBinding> bindings, Rhs scope) {
    for (LocalBinding binding : bindings) {
      walk(binding.definition().body());
    }
    walk(scope);
  }

  void guard(Rhs.Guard guard) {
    walk(guard.scrutinee());
    test(guard.scrutinee(), guard.pattern());
    walk(guard.then());
  }

  /** A pattern, with the expression that it is matched against, which has been visited. */
  void test(Expr scrutinee, Pattern pattern) {
    walk(pattern);
  }

  void unpack(Pattern.Constructor pattern) {
    for (Pattern field : pattern.fields()) {
      walk(field);
    }
  }

  private void match(Expr.Match match) {
    walkAll(match.scrutinees());
    for (Expr.Clause clause : match.clauses()) {
      for (int i = 0; i < clause.patterns().size(); i++) {
        test(match.scrutinees().get(i), clause.patterns().get(i));
      }
      walk(clause.rhs());
    }
  }

  /** The expression without its marks and its abstractions over, or applications to, types. */
  static Expr bare(Expr expression) {
    if (expression instanceof Expr.Marked marked) {
      return bare(marked.expression());
    } else if (expression instanceof Expr.Generalize generalize) {
      return bare(generalize.body());
    }
    return expression instanceof Expr.Instantiate use ? bare(use.polymorphic()) : expression;
  }

  /** The parameters of the lambdas that a definition starts with. */
  static List<Variable> parametersOf(Definition definition) {
    List<Variable> parameters = new ArrayList<>();
    Expr rest = bare(definition.body());
    while (rest instanceof Expr.Lambda lambda) {
      for (Expr.Parameter parameter : lambda.parameters()) {
        parameters.add(parameter.variable());
      }
      rest = bare(lambda.body());
    }
    return parameters;
  }
}
