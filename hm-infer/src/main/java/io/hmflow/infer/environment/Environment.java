package io.hmflow.infer.environment;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Declarations;
import io.hmflow.core.Instance;
import io.hmflow.core.Kind;
import io.hmflow.core.Name;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.module.ValueInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds types, classes and values by name, in this module or in another's interface. */
public final class Environment {
  private static final Declarations NOTHING = new Declarations(List.of(), List.of(), List.of());

  private final String module;
  private final Function<String, Optional<ModuleInterface>> loader;
  private final Map<String, Optional<ModuleInterface>> interfaces = new HashMap<>();
  // Interfaces are sorted, which makes them slow to search at every use.
  private final Map<Name, Optional<ValueInfo>> importedValues = new HashMap<>();
  private final DeclarationTable table;

  private final SortedMap<String, ValueInfo> values = new TreeMap<>();
  private final SortedMap<String, TypeInfo> types = new TreeMap<>();
  private final SortedMap<String, Fixity> fixities = new TreeMap<>();
  private final List<DataType> dataTypes = new ArrayList<>();
  private final List<TypeClass> classes = new ArrayList<>();

  public Environment(String module, Function<String, Optional<ModuleInterface>> loader) {
    this.module = module;
    this.loader = loader;
    this.table =
        new DeclarationTable(
            name -> interfaceOf(name).map(ModuleInterface::declarations).orElse(NOTHING));
  }

  /** The name of the module being checked. */
  public String module() {
    return module;
  }

  /** The name of something that this module declares. */
  public Name own(String text) {
    return new Name(module, text);
  }

  /** The interface of another module. */
  public Optional<ModuleInterface> interfaceOf(String name) {
    return name.isEmpty() || name.equals(module)
        ? Optional.empty()
        : interfaces.computeIfAbsent(name, loader);
  }

  public Optional<ValueInfo> value(Name name) {
    return name.module().equals(module)
        ? Optional.ofNullable(values.get(name.text()))
        : importedValues.computeIfAbsent(
            name, unused -> find(name, values, ModuleInterface::values));
  }

  public Optional<TypeInfo> type(Name name) {
    return find(name, types, ModuleInterface::types);
  }

  public Fixity fixity(Name name) {
    return name.equals(Builtins.CONS)
        ? new Fixity(Fixity.Associativity.RIGHT, 5)
        : find(name, fixities, ModuleInterface::fixities).orElse(Fixity.DEFAULT);
  }

  private <T> Optional<T> find(
      Name name, Map<String, T> own, Function<ModuleInterface, Map<String, T>> imported) {
    return name.module().equals(module)
        ? Optional.ofNullable(own.get(name.text()))
        : interfaceOf(name.module()).map(found -> imported.apply(found).get(name.text()));
  }

  /** The kind of a type constructor or class; one that is not declared fits anywhere. */
  public Kind kindOf(Name name) {
    if (!name.module().isEmpty()) {
      return type(name).map(TypeInfo::kind).orElse(new Kind.Polymorphic(0));
    }
    Kind kind = Kind.TYPE;
    int arity = name.equals(Builtins.FUNCTION) ? 2 : dataType(name).parameters().size();
    for (int i = 0; i < arity; i++) {
      kind = new Kind.Arrow(Kind.TYPE, kind);
    }
    return kind;
  }

  public DataType dataType(Name name) {
    return table.dataType(name);
  }

  public TypeClass typeClass(Name name) {
    return table.typeClass(name);
  }

  /** The functional dependencies and defaults of a name, if it is a class. */
  public Optional<TypeInfo.OfClass> classInfo(Name name) {
    return type(name).map(info -> info instanceof TypeInfo.OfClass found ? found : null);
  }

  /** The field names and notation of a name, if it is a data constructor. */
  public Optional<ValueInfo.Constructor> constructorInfo(Name name) {
    if (!name.module().isEmpty()) {
      return value(name).map(info -> info instanceof ValueInfo.Constructor found ? found : null);
    }
    boolean isCons = name.equals(Builtins.CONS);
    return Optional.of(
        new ValueInfo.Constructor(
            isCons ? Builtins.LIST : name, isCons ? 1 : 0, List.of(), isCons));
  }

  public Optional<DataConstructor> constructor(Name name) {
    return constructorInfo(name)
        .map(info -> dataType(info.dataType()).constructors().get(info.tag()));
  }

  public void declare(Name name, ValueInfo value) {
    values.put(name.text(), value);
  }

  public void declare(Name name, TypeInfo type) {
    types.put(name.text(), type);
  }

  public void declare(Name name, Fixity fixity) {
    fixities.put(name.text(), fixity);
  }

  public void declare(DataType dataType) {
    dataTypes.add(dataType);
    table.add(new Declarations(List.of(dataType), List.of(), List.of()));
  }

  public void declare(TypeClass typeClass) {
    classes.add(typeClass);
    table.add(new Declarations(List.of(), List.of(typeClass), List.of()));
  }

  public SortedMap<String, ValueInfo> ownValues() {
    return Collections.unmodifiableSortedMap(values);
  }

  public SortedMap<String, TypeInfo> ownTypes() {
    return Collections.unmodifiableSortedMap(types);
  }

  public SortedMap<String, Fixity> ownFixities() {
    return Collections.unmodifiableSortedMap(fixities);
  }

  /** This module's types and classes, with the given instances. */
  public Declarations ownDeclarations(List<Instance> instances) {
    return new Declarations(List.copyOf(dataTypes), List.copyOf(classes), instances);
  }
}
