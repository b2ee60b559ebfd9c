package io.hmflow.core.check;

import static io.hmflow.core.check.IllTyped.require;

import io.hmflow.core.Builtins;
import io.hmflow.core.Constraint;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Substitution;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Variable;
import java.util.List;
import java.util.function.Function;

/** Finds the type of each expression of one top-level binding. */
final class ExpressionChecker {
  private final Rules rules;
  private final Function<Name, Type.Forall> globals;
  private final SourceMap sourceMap;

  ExpressionChecker(Rules rules, Function<Name, Type.Forall> globals, SourceMap sourceMap) {
    this.rules = rules;
    this.globals = globals;
    this.sourceMap = sourceMap;
  }

  void definition(Definition definition, Scope outer) {
    Scope scope = rules.quantify(definition.typeParameters(), definition.dictionaries(), outer);
    check(definition.body(), Rules.inScope(definition.type(), scope), scope);
  }

  private void check(Expr expression, Type expected, Scope scope) {
    Rules.same(expected, typeOf(expression, scope));
  }

  private Type typeOf(Expr expression, Scope scope) {
    if (expression instanceof Expr.Marked marked) {
      Type type = typeOf(marked.expression(), scope);
      Rules.same(entry(sourceMap.points(), marked.point()).type(), type);
      return type;
    } else if (expression instanceof Expr.Lambda lambda) {
      return lambda(lambda, scope);
    } else if (expression instanceof Expr.Apply apply) {
      require(!apply.arguments().isEmpty(), () -> "an application has no arguments");
      Type type = typeOf(apply.function(), scope);
      for (Expr argument : apply.arguments()) {
        List<Type> arrow = call(apply.call(), type);
        check(argument, arrow.get(0), scope);
        type = arrow.get(1);
      }
      return type;
    } else if (expression instanceof Expr.Let let) {
      return typeOf(let.body(), bindings(let.bindings(), scope));
    } else if (expression instanceof Expr.Match match) {
      return match(match, scope);
    } else if (expression instanceof Expr.Field field) {
      return field(field, scope);
    } else if (expression instanceof Expr.Generalize value) {
      Scope inside = rules.quantify(value.typeParameters(), value.dictionaries(), scope);
      List<Constraint> context = Lists.map(value.dictionaries(), Evidence.Parameter::constraint);
      return new Type.Forall(value.typeParameters(), context, typeOf(value.body(), inside));
    } else if (expression instanceof Expr.Instantiate use) {
      if (typeOf(use.polymorphic(), scope) instanceof Type.Forall scheme) {
        return rules.instantiate(scheme, use.typeArguments(), use.evidence(), scope);
      }
      throw new IllTyped("a value without a quantifier is instantiated");
    }
    return typeOfValue(expression, scope);
  }

  private Type typeOfValue(Expr expression, Scope scope) {
    if (expression instanceof Expr.Construct use) {
      entry(sourceMap.labels(), use.label());
      return rules.instantiate(
          signatureOf(use.constructor()), use.typeArguments(), use.evidence(), scope);
    } else if (expression instanceof Expr.Constant constant) {
      entry(sourceMap.labels(), constant.label());
      Rules.same(constant.value().type(), constant.type());
      return constant.type();
    } else if (expression instanceof Expr.ListOf list) {
      entry(sourceMap.labels(), list.consLabel());
      entry(sourceMap.labels(), list.nilLabel());
      list.elements().forEach(element -> check(element, list.elementType(), scope));
      return Rules.inScope(Type.of(Builtins.LIST, list.elementType()), scope);
    } else if (expression instanceof Expr.Primitive primitive) {
      entry(sourceMap.labels(), primitive.label());
      primitive.arguments().forEach(argument -> typeOf(argument, scope));
      return Rules.inScope(primitive.resultType(), scope);
    } else if (expression instanceof Expr.Fail fail) {
      return Rules.inScope(fail.type(), scope);
    }
    return typeOfName(expression, scope);
  }

  private Type typeOfName(Expr expression, Scope scope) {
    if (expression instanceof Expr.Local local) {
      return scope.locals().get(local.variable()).getOrElseThrow(() -> unbound(local.variable()));
    } else if (expression instanceof Expr.LetBound use) {
      Type.Forall scheme =
          scope.letBound().get(use.variable()).getOrElseThrow(() -> unbound(use.variable()));
      return rules.instantiate(scheme, use.typeArguments(), use.evidence(), scope);
    } else if (expression instanceof Expr.Global use) {
      return rules.instantiate(
          globals.apply(use.name()), use.typeArguments(), use.evidence(), scope);
    }
    Expr.Method use = (Expr.Method) expression;
    TypeClass typeClass = rules.declarations().typeClass(use.className());
    Type signature =
        rules
            .classAt(typeClass, use.dictionary(), scope)
            .apply(typeClass.methods().get(use.index()).signature());
    return rules.instantiate((Type.Forall) signature, use.typeArguments(), use.evidence(), scope);
  }

  private Type.Forall signatureOf(DataConstructor constructor) {
    List<TypeVariable> parameters = rules.declarations().dataType(constructor.type()).parameters();
    Type result = new Type.Constructed(constructor.type(), Lists.map(parameters, Type::of));
    return new Type.Forall(
        Lists.concat(parameters, constructor.existentials()),
        constructor.context(),
        curried(Lists.map(constructor.fields(), DataConstructor.Field::type), result));
  }

  private Type lambda(Expr.Lambda lambda, Scope outer) {
    entry(sourceMap.labels(), lambda.label());
    require(!lambda.parameters().isEmpty(), () -> "a lambda has no parameters");
    Scope scope = outer;
    for (Expr.Parameter parameter : lambda.parameters()) {
      scope =
          scope.withLocal(
              rules.unique(parameter.variable()), Rules.inScope(parameter.type(), scope));
    }
    return curried(
        Lists.map(lambda.parameters(), Expr.Parameter::type), typeOf(lambda.body(), scope));
  }

  private static Type curried(List<Type> parameters, Type result) {
    Type type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = Type.function(parameters.get(i), type);
    }
    return type;
  }

  private List<Type> call(int call, Type function) {
    if (call != SourceMap.NONE) {
      entry(sourceMap.calls(), call);
    }
    return Rules.expect(Builtins.FUNCTION, 2, function);
  }

  private Scope bindings(List<LocalBinding> bindings, Scope outer) {
    Scope scope = outer;
    for (LocalBinding binding : bindings) {
      scope =
          scope.withLetBound(rules.unique(binding.variable()), binding.definition().signature());
    }
    for (LocalBinding binding : bindings) {
      definition(binding.definition(), scope);
    }
    return scope;
  }

  private Type match(Expr.Match match, Scope scope) {
    List<Type> types = Lists.map(match.scrutinees(), scrutinee -> typeOf(scrutinee, scope));
    for (Expr.Clause clause : match.clauses()) {
      rhs(clause.rhs(), match.type(), patterns(clause.patterns(), types, scope));
    }
    return Rules.inScope(match.type(), scope);
  }

  private void rhs(Rhs rhs, Type expected, Scope scope) {
    if (rhs instanceof Rhs.Result result) {
      check(result.expression(), expected, scope);
    } else if (rhs instanceof Rhs.Guard guard) {
      rhs(
          guard.then(),
          expected,
          pattern(guard.pattern(), typeOf(guard.scrutinee(), scope), scope));
    } else if (rhs instanceof Rhs.Let let) {
      rhs(let.then(), expected, bindings(let.bindings(), scope));
    } else {
      ((Rhs.FirstOf) rhs).alternatives().forEach(alternative -> rhs(alternative, expected, scope));
    }
  }

  private Type field(Expr.Field field, Scope scope) {
    DataConstructor constructor = field.constructor();
    DataType type = rules.declarations().dataType(constructor.type());
    require(
        type.constructors().size() == 1
            && constructor.existentials().isEmpty()
            && constructor.context().isEmpty(),
        () -> "the fields of " + type.name() + " need a match");
    List<Type> arguments =
        Rules.expect(type.name(), type.parameters().size(), typeOf(field.record(), scope));
    return rules
        .substitution(type.parameters(), arguments, scope)
        .apply(constructor.fields().get(field.index()).type());
  }

  private Scope patterns(List<Pattern> patterns, List<Type> types, Scope outer) {
    require(patterns.size() == types.size(), () -> "wrong number of patterns");
    Scope scope = outer;
    for (int i = 0; i < patterns.size(); i++) {
      scope = pattern(patterns.get(i), types.get(i), scope);
    }
    return scope;
  }

  private Scope pattern(Pattern pattern, Type type, Scope scope) {
    if (pattern instanceof Pattern.Bind bind) {
      return pattern(bind.pattern(), type, scope.withLocal(rules.unique(bind.variable()), type));
    } else if (pattern instanceof Pattern.Constructor constructor) {
      return constructor(constructor, type, scope);
    } else if (pattern instanceof Pattern.View view) {
      List<Type> arrow = call(view.call(), typeOf(view.function(), scope));
      Rules.same(type, arrow.get(0));
      return pattern(view.pattern(), arrow.get(1), scope);
    } else if (pattern instanceof Pattern.Lazy lazy) {
      return pattern(lazy.pattern(), type, scope);
    } else if (pattern instanceof Pattern.Strict strict) {
      return pattern(strict.pattern(), type, scope);
    } else if (pattern instanceof Pattern.Constant constant) {
      Rules.same(type, constant.value().type());
    }
    return scope;
  }

  private Scope constructor(Pattern.Constructor pattern, Type type, Scope outer) {
    DataConstructor constructor = pattern.constructor();
    List<TypeVariable> parameters = rules.declarations().dataType(constructor.type()).parameters();
    Scope scope = rules.quantify(pattern.existentials(), pattern.dictionaries(), outer);
    Substitution substitution =
        rules.substitution(
            Lists.concat(parameters, constructor.existentials()),
            Lists.concat(
                Rules.expect(constructor.type(), parameters.size(), type),
                Lists.map(pattern.existentials(), Type::of)),
            scope);
    rules.proves(
        pattern.dictionaries(), Lists.map(constructor.context(), substitution::apply), scope);
    return patterns(
        pattern.fields(),
        Lists.map(constructor.fields(), field -> substitution.apply(field.type())),
        scope);
  }

  private static <T> T entry(List<T> table, int index) {
    require(index >= 0 && index < table.size(), () -> "the source map has no entry " + index);
    return table.get(index);
  }

  private static IllTyped unbound(Variable variable) {
    return new IllTyped(variable + " is not in scope");
  }
}
