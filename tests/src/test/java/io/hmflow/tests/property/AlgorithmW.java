package io.hmflow.tests.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Builtins;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Types;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.lambda.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Damas and Milner's type inference for the core calculus, in its textbook form: a substitution,
 * and generalisation over the variables that are not free in the environment. The checker under
 * test uses union-find and levels instead.
 */
final class AlgorithmW {
  private static final Type INT = Type.of(Builtins.INT);
  private static final Type BOOL = Type.of(Builtins.BOOL);

  private final Map<TypeVariable, Type> substitution = new HashMap<>();
  private final Set<TypeVariable> generalised = new HashSet<>();
  private final SortedMap<Span, Type.Forall> lets = new TreeMap<>();
  private int variableCount;

  private AlgorithmW() {}

  /** The type of the program, then those of its {@code let}s in source order. */
  static List<Type> infer(Term program) {
    AlgorithmW inference = new AlgorithmW();
    Type.Forall main = inference.generalise(inference.infer(program, Map.of()), Map.of());
    return Stream.concat(Stream.of(main), inference.lets.values().stream())
        .map(inference::finish)
        .toList();
  }

  private Type infer(Term term, Map<String, Type.Forall> environment) {
    if (term instanceof Term.Variable variable) {
      return instantiate(environment.get(variable.name()));
    } else if (term instanceof Term.Lambda lambda) {
      Type parameter = fresh();
      return Type.function(
          parameter, infer(lambda.body(), with(environment, lambda.parameter(), parameter)));
    } else if (term instanceof Term.Application call) {
      Type result = fresh();
      unify(
          infer(call.function(), environment),
          Type.function(infer(call.argument(), environment), result));
      return result;
    } else if (term instanceof Term.Fix fix) {
      Type self = fresh();
      unify(self, infer(fix.body(), with(environment, fix.self(), self)));
      return self;
    } else if (term instanceof Term.Let let) {
      Type.Forall scheme = generalise(infer(let.value(), environment), environment);
      lets.put(let.binder().span(), scheme);
      return infer(let.body(), with(environment, let.binder(), scheme));
    } else if (term instanceof Term.Pair pair) {
      return Type.of(
          Builtins.tuple(2), infer(pair.first(), environment), infer(pair.second(), environment));
    } else if (term instanceof Term.LetPair let) {
      Type first = fresh();
      Type second = fresh();
      unify(infer(let.value(), environment), Type.of(Builtins.tuple(2), first, second));
      return infer(let.body(), with(with(environment, let.first(), first), let.second(), second));
    } else if (term instanceof Term.If choice) {
      unify(infer(choice.condition(), environment), BOOL);
      Type result = infer(choice.whenTrue(), environment);
      unify(result, infer(choice.whenFalse(), environment));
      return result;
    } else if (term instanceof Term.Binary binary) {
      unify(infer(binary.left(), environment), INT);
      unify(infer(binary.right(), environment), INT);
      return Set.of(Term.Operator.EQUAL, Term.Operator.LESS).contains(binary.operator())
          ? BOOL
          : INT;
    }
    return term instanceof Term.BooleanLiteral ? BOOL : INT;
  }

  private static Map<String, Type.Forall> with(
      Map<String, Type.Forall> environment, Term.Binder binder, Type type) {
    Map<String, Type.Forall> larger = new HashMap<>(environment);
    larger.put(
        binder.name(),
        type instanceof Type.Forall scheme ? scheme : new Type.Forall(List.of(), List.of(), type));
    return larger;
  }

  private Type fresh() {
    return Type.of(new TypeVariable(variableCount++, "t"));
  }

  private Type instantiate(Type.Forall scheme) {
    Map<TypeVariable, Type> renaming = new HashMap<>();
    scheme.variables().forEach(variable -> renaming.put(variable, fresh()));
    return replace(scheme.body(), variable -> renaming.getOrDefault(variable, Type.of(variable)));
  }

  private Type.Forall generalise(Type type, Map<String, Type.Forall> environment) {
    Type body = resolve(type);
    Set<TypeVariable> variables = Types.freeVariables(body);
    for (Type.Forall scheme : environment.values()) {
      for (TypeVariable free : Types.freeVariables(scheme)) {
        variables.removeAll(Types.freeVariables(resolve(Type.of(free))));
      }
    }
    generalised.addAll(variables);
    return new Type.Forall(List.copyOf(variables), List.of(), body);
  }

  private void unify(Type left, Type right) {
    Type one = resolve(left);
    Type other = resolve(right);
    if (one instanceof Type.Constructed first && other instanceof Type.Constructed second) {
      assertThat(first.name()).isEqualTo(second.name());
      for (int i = 0; i < first.arguments().size(); i++) {
        unify(first.arguments().get(i), second.arguments().get(i));
      }
    } else if (!(one instanceof Type.Variable unknown)) {
      unify(other, one);
    } else if (!one.equals(other)) {
      assertThat(Types.freeVariables(other).contains(unknown.variable()))
          .as("infinite type")
          .isFalse();
      substitution.put(unknown.variable(), other);
    }
  }

  private Type resolve(Type type) {
    return replace(
        type,
        variable ->
            substitution.containsKey(variable)
                ? resolve(substitution.get(variable))
                : Type.of(variable));
  }

  /** Core has no unknown types: one that nothing decides or generalises is the unit type there. */
  private Type finish(Type.Forall scheme) {
    Type body =
        replace(
            resolve(scheme.body()),
            variable ->
                generalised.contains(variable) ? Type.of(variable) : Type.of(Builtins.UNIT));
    return new Type.Forall(scheme.variables(), List.of(), body);
  }

  private static Type replace(Type type, Function<TypeVariable, Type> replacement) {
    if (type instanceof Type.Constructed constructed) {
      return new Type.Constructed(
          constructed.name(),
          constructed.arguments().stream().map(each -> replace(each, replacement)).toList());
    }
    return replacement.apply(((Type.Variable) type).variable());
  }
}
