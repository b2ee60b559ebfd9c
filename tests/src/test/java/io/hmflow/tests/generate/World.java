package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that a Haskell program has declared so far, with the library. */
final class World {
  private final Map<String, Type> types = new LinkedHashMap<>();
  private final List<Type> ownTypes = new ArrayList<>();
  private final Map<String, List<Value>> constructors = new HashMap<>();
  private final Map<String, List<String>> fieldNames = new HashMap<>();
  private final Map<String, TypeClass> classes = new LinkedHashMap<>();
  private final List<Scheme> instances = new ArrayList<>(Library.INSTANCES);
  private final List<Value> functions = new ArrayList<>();
  private final List<Value> selectors = new ArrayList<>();
  private final List<Value> exceptions = new ArrayList<>();
  private final List<String> declarations = new ArrayList<>();

  World() {
    for (String type : List.of("a -> b", "IO a")) {
      Type read = SchemeReader.read(type).body();
      types.put(read.head(), read);
    }
    Library.CONSTRUCTORS.forEach(this::addConstructor);
    Library.CLASSES.forEach(this::addClass);
  }

  /** Each type constructor, applied to variables. */
  List<Type> types() {
    return List.copyOf(types.values());
  }

  /** Those of {@link #types} that the program declares. */
  List<Type> ownTypes() {
    return ownTypes;
  }

  void addType(Type type) {
    types.put(type.head(), type);
    ownTypes.add(type);
  }

  /** The first constructor of a type has fields that can be built without that type. */
  void addConstructor(Value constructor) {
    Type result = constructor.type().after(constructor.type().parameters().size());
    types.putIfAbsent(result.head(), result);
    constructors.computeIfAbsent(result.head(), unused -> new ArrayList<>()).add(constructor);
  }

  List<Value> constructorsOf(Type type) {
    return constructors.getOrDefault(type.head(), List.of());
  }

  void addRecord(Type type, List<String> fields) {
    fieldNames.put(type.head(), fields);
  }

  /** Empty unless the type is a record, which has one constructor. */
  List<String> fieldNamesOf(Type type) {
    return fieldNames.getOrDefault(type.head(), List.of());
  }

  void addClass(TypeClass typeClass) {
    classes.put(typeClass.name(), typeClass);
  }

  List<TypeClass> classes() {
    return List.copyOf(classes.values());
  }

  List<TypeClass> classesOfKind(boolean isHigherKinded) {
    return classes().stream().filter(each -> each.isHigherKinded() == isHigherKinded).toList();
  }

  TypeClass classOf(Type constraint) {
    return classes.get(constraint.head());
  }

  /** Each is a scheme whose body is a constraint. */
  List<Scheme> instances() {
    return instances;
  }

  List<Scheme> instancesOf(String className) {
    return instances.stream().filter(each -> implies(each.body().head(), className)).toList();
  }

  boolean entails(Scope scope, Type constraint) {
    Type subject = constraint.last();
    return scope.givens().stream()
            .anyMatch(
                given -> given.last().equals(subject) && implies(given.head(), constraint.head()))
        || instancesOf(constraint.head()).stream().anyMatch(each -> proves(each, subject, scope));
  }

  private boolean proves(Scheme instance, Type subject, Scope scope) {
    return instance
        .body()
        .last()
        .match(subject, instance.variables())
        .filter(types -> entailsAll(scope, Scheme.substitute(instance.context(), types)))
        .isPresent();
  }

  boolean entailsAll(Scope scope, List<Type> constraints) {
    return constraints.stream().allMatch(constraint -> entails(scope, constraint));
  }

  private boolean implies(String subclass, String superclass) {
    return subclass.equals(superclass)
        || classes.get(subclass).superclasses().stream()
            .anyMatch(each -> implies(each, superclass));
  }

  /** The program's top-level functions and methods. */
  List<Value> functions() {
    return functions;
  }

  List<Value> selectors() {
    return selectors;
  }

  List<Value> globals() {
    return Scope.concat(selectors, functions);
  }

  /** The constructors of the program's exception types; each has one field. */
  List<Value> exceptions() {
    return exceptions;
  }

  /** The source text, each declaration after those that it uses. */
  List<String> declarations() {
    return declarations;
  }
}
