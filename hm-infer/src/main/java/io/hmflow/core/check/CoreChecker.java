package io.hmflow.core.check;

import io.hmflow.core.CoreModule;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Substitution;
import io.hmflow.core.TopBinding;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Checks that a module's Core is well typed, that all it mentions is in scope, that ids are unique
 * where Core promises so, and that it indexes its source map within bounds. Kinds are not checked.
 */
public final class CoreChecker {
  private final Function<String, CoreModule> imports;
  private final Map<String, Map<Name, Type.Forall>> signatures = new HashMap<>();

  /** A checker that asks {@code imports} for the other modules that a module mentions. */
  public CoreChecker(Function<String, CoreModule> imports) {
    this.imports = imports;
  }

  /** One line for each faulty binding or instance. */
  public List<String> faults(CoreModule module) {
    DeclarationTable table = new DeclarationTable(name -> imports.apply(name).declarations());
    table.add(module.declarations());
    Map<Name, Type.Forall> own = signaturesOf(module);
    Function<Name, Type.Forall> globals = name -> signature(name, module.name(), own);

    List<String> faults = new ArrayList<>();
    if (own.size() != module.bindings().size()) {
      faults.add(module.name() + ": two top-level bindings have one name");
    }
    for (TopBinding binding : module.bindings()) {
      ExpressionChecker checker =
          new ExpressionChecker(new Rules(table), globals, module.sourceMap());
      collect(binding.name(), () -> checker.definition(binding.definition(), Scope.EMPTY), faults);
    }
    for (Instance instance : module.declarations().instances()) {
      collect(instance.name(), () -> instance(instance, table, globals), faults);
    }
    return List.copyOf(faults);
  }

  private static void collect(Name owner, Runnable check, List<String> faults) {
    try {
      check.run();
    } catch (IllTyped fault) {
      faults.add(owner + ": " + fault.getMessage());
    }
  }

  private static void instance(
      Instance instance, DeclarationTable table, Function<Name, Type.Forall> globals) {
    Rules rules = new Rules(table);
    Scope scope = rules.quantify(instance.typeParameters(), instance.dictionaries(), Scope.EMPTY);
    TypeClass typeClass = table.typeClass(instance.head().className());
    Substitution atHead =
        rules.substitution(typeClass.parameters(), instance.head().arguments(), scope);
    rules.proves(
        instance.superclasses(), Lists.map(typeClass.superclasses(), atHead::apply), scope);

    IllTyped.require(
        instance.methods().size() == typeClass.methods().size(), () -> "wrong number of methods");
    for (int i = 0; i < instance.methods().size(); i++) {
      Type.Forall actual = globals.apply(instance.methods().get(i));
      int variables = instance.typeParameters().size();
      int dictionaries = instance.dictionaries().size();
      IllTyped.require(
          actual.variables().size() >= variables && actual.context().size() >= dictionaries,
          () -> "a method lacks the instance's parameters");
      Type.Forall own =
          new Type.Forall(
              Lists.from(actual.variables(), variables),
              Lists.from(actual.context(), dictionaries),
              actual.body());
      Type.Forall outer =
          new Type.Forall(
              actual.variables().subList(0, variables),
              actual.context().subList(0, dictionaries),
              own);
      Type found =
          rules.instantiate(
              outer,
              Lists.map(instance.typeParameters(), Type::of),
              List.copyOf(instance.dictionaries()),
              scope);
      Rules.same(atHead.apply(typeClass.methods().get(i).signature()), found);
    }
  }

  private Type.Forall signature(Name name, String module, Map<Name, Type.Forall> own) {
    Map<Name, Type.Forall> home =
        name.module().equals(module)
            ? own
            : signatures.computeIfAbsent(
                name.module(), other -> signaturesOf(imports.apply(other)));
    Type.Forall signature = home.get(name);
    if (signature == null) {
      throw new IllTyped("there is no top-level binding " + name);
    }
    return signature;
  }

  private static Map<Name, Type.Forall> signaturesOf(CoreModule module) {
    Map<Name, Type.Forall> result = new HashMap<>();
    module
        .bindings()
        .forEach(binding -> result.put(binding.name(), binding.definition().signature()));
    return result;
  }
}
