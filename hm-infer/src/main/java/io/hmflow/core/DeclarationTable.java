package io.hmflow.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds declarations by name across modules. Asking for one that does not exist is a bug. */
public final class DeclarationTable {
  private final Function<String, Declarations> modules;
  private final Set<String> indexed = new HashSet<>();
  private final Map<Name, DataType> dataTypes = new HashMap<>();
  private final Map<Name, TypeClass> classes = new HashMap<>();
  private final Map<Name, Instance> instances = new HashMap<>();

  /** A table that asks {@code modules} for a module when one of its names is first wanted. */
  public DeclarationTable(Function<String, Declarations> modules) {
    this.modules = modules;
  }

  /** Makes these known whichever module their names belong to. */
  public void add(Declarations declarations) {
    declarations.dataTypes().forEach(type -> dataTypes.put(type.name(), type));
    declarations.classes().forEach(typeClass -> classes.put(typeClass.name(), typeClass));
    declarations.instances().forEach(instance -> instances.put(instance.name(), instance));
  }

  public DataType dataType(Name name) {
    if (name.module().isEmpty() && !dataTypes.containsKey(name)) {
      Builtins.dataType(name).ifPresent(type -> dataTypes.put(name, type));
    }
    return find(dataTypes, name);
  }

  public TypeClass typeClass(Name name) {
    return find(classes, name);
  }

  public Instance instance(Name name) {
    return find(instances, name);
  }

  private <T> T find(Map<Name, T> table, Name name) {
    T found = table.get(name);
    if (found == null && !name.module().isEmpty() && indexed.add(name.module())) {
      add(modules.apply(name.module()));
      found = table.get(name);
    }
    if (found == null) {
      throw new IllegalStateException("no declaration of " + name);
    }
    return found;
  }
}
