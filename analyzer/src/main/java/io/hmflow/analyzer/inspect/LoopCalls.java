package io.hmflow.analyzer.inspect;

import io.hmflow.analyzer.inspect.Loops.VariableKey;
import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import io.hmflow.core.Variable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the calls of one top-level binding whose head varies between the iterations of a recursive
 * function around them: it is computed from a changing parameter, or from a parameter that code we
 * cannot see supplies within the loop.
 */
final class LoopCalls extends CoreWalker {
  private final Name owner;
  private final Loops loops;
  private final Set<Integer> calls = new LinkedHashSet<>();
  private final BitSet varying = new BitSet();
  private final BitSet varyingDictionaries = new BitSet();
  private final BitSet namedParameters = new BitSet();
  private final Map<Integer, List<Variable>> localFunctions = new HashMap<>();
  private boolean isInLoop;
  private boolean bindsVarying;

  private LoopCalls(Name owner, Loops loops) {
    this.owner = owner;
    this.loops = loops;
  }

  static Set<Integer> in(TopBinding binding, Loops loops) {
    LoopCalls walker = new LoopCalls(binding.name(), loops);
    walker.define(VariableKey.of(binding.name()), binding.definition());
    return walker.calls;
  }

  private void define(VariableKey binding, Definition definition) {
    boolean wasInLoop = isInLoop;
    isInLoop |= loops.recursive().contains(binding);
    for (Variable parameter : parametersOf(definition)) {
      namedParameters.set(parameter.id());
      if (loops.changing().contains(new VariableKey(owner, parameter.id()))) {
        varying.set(parameter.id());
      }
    }
    walk(definition.body());
    isInLoop = wasInLoop;
  }

  /** The scope comes first, since its calls say which parameters of the bindings vary. */
  @Override
  void let(List<LocalBinding> bindings, Rhs scope) {
    boolean varies = Lists.any(bindings, binding -> varies(binding.definition().body()));
    for (LocalBinding binding : bindings) {
      varying.set(binding.variable().id(), varies);
      localFunctions.put(binding.variable().id(), parametersOf(binding.definition()));
    }
    walk(scope);
    for (LocalBinding binding : bindings) {
      define(new VariableKey(owner, binding.variable().id()), binding.definition());
    }
  }

  @Override
  void lambda(Expr.Lambda lambda) {
    for (Expr.Parameter parameter : lambda.parameters()) {
      if (isInLoop && !namedParameters.get(parameter.variable().id())) {
        varying.set(parameter.variable().id());
      }
    }
    walk(lambda.body());
  }

  @Override
  void call(Expr.Apply call) {
    if (call.call() != SourceMap.NONE && varies(call.function())) {
      calls.add(call.call());
    }
    if (bare(call.function()) instanceof Expr.LetBound function) {
      pass(call.arguments(), function);
    } else {
      walk(call.function());
    }
    walkAll(call.arguments());
  }

  @Override
  void atom(Expr atom) {
    if (atom instanceof Expr.LetBound function) {
      pass(List.of(), function);
    }
  }

  /** Whoever is given a partial application may supply the rest differently each time. */
  private void pass(List<Expr> arguments, Expr.LetBound function) {
    List<Variable> parameters =
        Objects.requireNonNull(localFunctions.get(function.variable().id()));
    for (int i = 0; isInLoop && i < parameters.size(); i++) {
      if (i >= arguments.size() || varies(arguments.get(i))) {
        varying.set(parameters.get(i).id());
      }
    }
  }

  @Override
  void test(Expr scrutinee, Pattern pattern) {
    boolean outer = bindsVarying;
    bindsVarying = varies(scrutinee);
    walk(pattern);
    bindsVarying = outer;
  }

  @Override
  void bind(Variable variable) {
    varying.set(variable.id(), bindsVarying);
  }

  @Override
  void unpack(Pattern.Constructor pattern) {
    for (Evidence.Parameter dictionary : pattern.dictionaries()) {
      varyingDictionaries.set(dictionary.id(), bindsVarying);
    }
    super.unpack(pattern);
  }

  private boolean varies(Expr expression) {
    if (!isInLoop) {
      return false;
    }
    Search search = new Search();
    search.walk(expression);
    return search.hasFound;
  }

  private boolean varies(Evidence dictionary) {
    return dictionary instanceof Evidence.Superclass inherited
        ? varies(inherited.dictionary())
        : dictionary instanceof Evidence.Parameter given && varyingDictionaries.get(given.id());
  }

  /** Looks for a use of something that varies. */
  private final class Search extends CoreWalker {
    boolean hasFound;

    @Override
    void atom(Expr atom) {
      hasFound |=
          (atom instanceof Expr.Local local && varying.get(local.variable().id()))
              || (atom instanceof Expr.LetBound use && varying.get(use.variable().id()))
              || (atom instanceof Expr.Method method && varies(method.dictionary()));
    }
  }
}
