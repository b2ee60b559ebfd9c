package io.hmflow.analyzer.inspect;

import io.hmflow.analyzer.inspect.Loops.VariableKey;
import io.hmflow.core.Builtins;
import io.hmflow.core.Declarations;
import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.TopBinding;
import io.hmflow.core.Variable;
import io.hmflow.infer.support.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Loops} of a module.
 *
 * <p>Note [Unchanged parameters]. In {@code even f n = odd f (n - 1); odd g n = even g (n - 1)} the
 * parameters {@code f} and {@code g} hold one value throughout. A recursive call that passes one
 * parameter on as another puts the two in one class. A class changes if a recursive use gives one
 * of its members anything else, or if it has two parameters of one function, which then trade
 * places.
 */
final class LoopFinder extends CoreWalker {
  /** A binding whose recursive group is being walked; {@code group} is equal for its members. */
  private record Member(VariableKey group, List<VariableKey> parameters) {}

  private final Map<Name, Instance> instances = new HashMap<>();
  private final Map<VariableKey, Member> active = new HashMap<>();
  private final Map<VariableKey, VariableKey> groupOfParameter = new HashMap<>();
  private final Map<VariableKey, VariableKey> aliases = new HashMap<>();
  private final Map<VariableKey, Member> recursive = new HashMap<>();
  private final UnionFind<VariableKey> classes = new UnionFind<>(Set.of());
  private final Set<VariableKey> classified = new HashSet<>();
  private final Set<VariableKey> reassigned = new HashSet<>();
  private Name owner = Builtins.UNIT;

  private LoopFinder(Declarations declarations) {
    for (Instance instance : declarations.instances()) {
      instances.put(instance.name(), instance);
    }
  }

  static Loops find(List<TopBinding> bindings, Declarations declarations) {
    LoopFinder finder = new LoopFinder(declarations);
    Map<VariableKey, Integer> indices = new HashMap<>();
    for (TopBinding binding : bindings) {
      indices.put(VariableKey.of(binding.name()), indices.size());
    }
    for (List<Integer> group :
        Components.of(bindings.size(), index -> finder.usedBy(bindings.get(index), indices))) {
      finder.walkGroup(Lists.map(group, bindings::get));
    }
    return new Loops(finder.recursive.keySet(), finder.changing());
  }

  private Set<Integer> usedBy(TopBinding binding, Map<VariableKey, Integer> indices) {
    Set<Integer> used = new LinkedHashSet<>();
    new CoreWalker() {
      @Override
      void atom(Expr atom) {
        Integer index = indices.get(topLevelBindingOf(atom));
        if (index != null) {
          used.add(index);
        }
      }
    }.walk(binding.definition().body());
    return used;
  }

  private void walkGroup(List<TopBinding> group) {
    for (TopBinding binding : group) {
      enter(
          VariableKey.of(binding.name()),
          binding.definition(),
          VariableKey.of(group.get(0).name()));
    }
    for (TopBinding binding : group) {
      owner = binding.name();
      walk(binding.definition().body());
    }
    active.clear();
  }

  private void enter(VariableKey binding, Definition definition, VariableKey group) {
    List<VariableKey> parameters = new ArrayList<>();
    for (Variable variable : parametersOf(definition)) {
      VariableKey parameter = new VariableKey(binding.owner(), variable.id());
      parameters.add(parameter);
      groupOfParameter.put(parameter, group);
    }
    active.put(binding, new Member(group, parameters));
  }

  @Override
  void let(List<LocalBinding> bindings, Rhs scope) {
    for (LocalBinding binding : bindings) {
      if (binding.variable().place().isPresent()) {
        enter(keyOf(binding.variable()), binding.definition(), keyOf(bindings.get(0).variable()));
      }
    }
    for (LocalBinding binding : bindings) {
      walk(binding.definition().body());
    }
    for (LocalBinding binding : bindings) {
      active.remove(keyOf(binding.variable()));
    }
    walk(scope);
  }

  /** Equations name their parameters in patterns. */
  @Override
  void test(Expr scrutinee, Pattern pattern) {
    if (pattern instanceof Pattern.Strict strict) {
      test(scrutinee, strict.pattern());
      return;
    }
    if (pattern instanceof Pattern.Bind named && bare(scrutinee) instanceof Expr.Local local) {
      aliases.put(keyOf(named.variable()), originOf(local));
    }
    walk(pattern);
  }

  @Override
  void call(Expr.Apply call) {
    if (!isRecursiveUse(bare(call.function()), call.arguments())) {
      walk(call.function());
    }
    walkAll(call.arguments());
  }

  @Override
  void atom(Expr atom) {
    isRecursiveUse(atom, List.of());
  }

  private boolean isRecursiveUse(Expr head, List<Expr> arguments) {
    VariableKey binding =
        head instanceof Expr.LetBound use ? keyOf(use.variable()) : topLevelBindingOf(head);
    Member callee = active.get(binding);
    if (callee == null) {
      return false;
    }
    recursive.put(binding, callee);
    for (int i = 0; i < callee.parameters().size(); i++) {
      VariableKey parameter = callee.parameters().get(i);
      if (i < arguments.size()
          && bare(arguments.get(i)) instanceof Expr.Local local
          && callee.group().equals(groupOfParameter.get(originOf(local)))) {
        classes.union(classOf(parameter), classOf(originOf(local)));
      } else {
        reassigned.add(parameter);
      }
    }
    return true;
  }

  /** See Note [Unchanged parameters]. */
  private Set<VariableKey> changing() {
    Set<VariableKey> changingClasses = new HashSet<>();
    for (Member member : recursive.values()) {
      Set<VariableKey> seen = new HashSet<>();
      for (VariableKey parameter : member.parameters()) {
        if (!seen.add(classOf(parameter)) || reassigned.contains(parameter)) {
          changingClasses.add(classOf(parameter));
        }
      }
    }
    Set<VariableKey> changing = new HashSet<>();
    for (Member member : recursive.values()) {
      changing.addAll(
          Lists.filter(member.parameters(), each -> changingClasses.contains(classOf(each))));
    }
    return changing;
  }

  private VariableKey classOf(VariableKey parameter) {
    if (classified.add(parameter)) {
      classes.addElement(parameter);
    }
    return classes.find(parameter);
  }

  private @Nullable VariableKey topLevelBindingOf(Expr atom) {
    if (atom instanceof Expr.Method method
        && method.dictionary() instanceof Evidence.FromInstance known) {
      Instance own = instances.get(known.instance());
      return own == null ? null : VariableKey.of(own.methods().get(method.index()));
    }
    return atom instanceof Expr.Global global ? VariableKey.of(global.name()) : null;
  }

  private VariableKey originOf(Expr.Local local) {
    VariableKey key = keyOf(local.variable());
    return aliases.getOrDefault(key, key);
  }

  private VariableKey keyOf(Variable variable) {
    return new VariableKey(owner, variable.id());
  }
}
