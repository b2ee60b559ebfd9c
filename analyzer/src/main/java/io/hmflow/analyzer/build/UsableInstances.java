package io.hmflow.analyzer.build;

import io.hmflow.analyzer.summary.ModuleSummary;
import io.hmflow.core.Constraint;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Instance;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.module.ValueInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The instances and default methods that a library's users can reach. Instances are not exported:
 * one is usable if its class and the types of its head can all be named, or turn up in the type of
 * something that can.
 */
final class UsableInstances {
  private final Map<String, ModuleSummary> modules;
  private final DeclarationTable declarations;
  private final Set<Name> visible = new HashSet<>();
  private final Set<ModuleSummary> imported = new LinkedHashSet<>();

  UsableInstances(List<ModuleSummary> libraries, Map<String, ModuleSummary> modules) {
    this.modules = modules;
    this.declarations = new DeclarationTable(name -> moduleOf(name).declarations());
    for (ModuleSummary library : libraries) {
      addImports(library);
      library.moduleInterface().exportedTypes().forEach(this::reveal);
      library.moduleInterface().exportedValues().forEach(this::reveal);
    }
  }

  /** Their top-level bindings. */
  Set<Name> methods() {
    List<Instance> waiting = new ArrayList<>();
    imported.forEach(module -> waiting.addAll(module.moduleInterface().declarations().instances()));
    Set<Name> instanceMethods = new HashSet<>();
    waiting.forEach(instance -> instanceMethods.addAll(instance.methods()));
    Set<Name> methods = new HashSet<>();
    boolean grew = true;
    while (grew) {
      grew = waiting.removeIf(instance -> takeIfUsable(instance, methods));
    }
    for (ModuleSummary module : imported) {
      boolean offersClass =
          module.declarations().classes().stream().anyMatch(each -> visible.contains(each.name()));
      for (SourceMap.BindingInfo binding : module.sourceMap().bindings()) {
        boolean isDefault =
            binding.kind() == SourceMap.BindingKind.METHOD
                && !instanceMethods.contains(binding.owner());
        if (isDefault && offersClass) {
          methods.add(binding.owner());
        }
      }
    }
    return methods;
  }

  /** Using an instance asks for its context, and a dependency may determine a type of its head. */
  private boolean takeIfUsable(Instance instance, Set<Name> methods) {
    List<Type> head = instance.head().arguments();
    if (!isVisible(instance.head().className())
        || !(head.isEmpty() || head.stream().anyMatch(this::isVisible))) {
      return false;
    }
    methods.addAll(instance.methods());
    reveal(instance.head());
    instance.dictionaries().forEach(given -> reveal(given.constraint()));
    return true;
  }

  private void addImports(ModuleSummary module) {
    if (module.role() == ModuleSummary.Role.USER && imported.add(module)) {
      module.imports().forEach(name -> addImports(moduleOf(name)));
    }
  }

  private boolean isVisible(Type type) {
    return !(type instanceof Type.Constructed constructed) || isVisible(constructed.name());
  }

  private boolean isVisible(Name name) {
    return !isUsers(name) || visible.contains(name);
  }

  private boolean isUsers(Name name) {
    ModuleSummary home = modules.get(name.module());
    return home != null && home.role() == ModuleSummary.Role.USER;
  }

  private void reveal(ExportedValue value) {
    value.parent().ifPresent(this::reveal);
    for (Name name : value.bindings()) {
      if (isUsers(name)
          && moduleOf(name.module()).moduleInterface().values().get(name.text())
              instanceof ValueInfo.Binding binding) {
        reveal(binding.type());
      }
    }
  }

  private void reveal(Name name) {
    if (!isUsers(name) || !visible.add(name)) {
      return;
    }
    TypeInfo info = moduleOf(name.module()).moduleInterface().types().get(name.text());
    if (info instanceof TypeInfo.Synonym synonym) {
      reveal(synonym.body());
    } else if (info instanceof TypeInfo.OfClass) {
      TypeClass typeClass = declarations.typeClass(name);
      typeClass.superclasses().forEach(this::reveal);
      typeClass.methods().forEach(method -> reveal(method.signature()));
    } else {
      for (DataConstructor constructor : declarations.dataType(name).constructors()) {
        constructor.context().forEach(this::reveal);
        constructor.fields().forEach(field -> reveal(field.type()));
      }
    }
  }

  private void reveal(Constraint constraint) {
    reveal(constraint.className());
    constraint.arguments().forEach(this::reveal);
  }

  private void reveal(Type type) {
    if (type instanceof Type.Constructed constructed) {
      reveal(constructed.name());
      constructed.arguments().forEach(this::reveal);
    } else if (type instanceof Type.Variable variable) {
      variable.arguments().forEach(this::reveal);
    } else if (type instanceof Type.Forall forall) {
      forall.context().forEach(this::reveal);
      reveal(forall.body());
    }
  }

  private ModuleSummary moduleOf(String name) {
    return Objects.requireNonNull(modules.get(name), name);
  }
}
