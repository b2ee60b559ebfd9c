package io.hmflow.tests.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Generates classes and instances. A method's body seldom sees its own instance, and a default sees
 * only the methods before it, so that most programs end.
 */
final class ClassGenerator {
  private static final int METHOD_SIZE = 5;

  private final Choices choices;
  private final World world;
  private final TypeGenerator types;
  private final FunctionGenerator functions;

  ClassGenerator(Choices choices, World world, TypeGenerator types, FunctionGenerator functions) {
    this.choices = choices;
    this.world = world;
    this.types = types;
    this.functions = functions;
  }

  /** Declares a class, with an instance for the unit type or for lists, and some others. */
  void declare(int number) {
    boolean isHigherKinded = choices.oneIn(3);
    String variable = isHigherKinded ? "f0" : "a0";
    Type subject = Type.of(variable);
    List<String> superclasses =
        choices.oneIn(2)
            ? List.of(choices.pickRecent(world.classesOfKind(isHigherKinded)).name())
            : List.of();
    String witness = "make" + number;
    TypeClass typeClass =
        new TypeClass(
            "C" + number, variable, superclasses, Optional.of(witness), new ArrayList<>());
    world.addClass(typeClass);
    Scheme making =
        isHigherKinded
            ? new Scheme(List.of("am"), List.of(), SchemeReader.read("am -> f0 am").body())
            : Scheme.of(subject);
    List<String> members = new ArrayList<>();
    add(new TypeClass.Method(witness, making, false), typeClass, members);
    for (int more = 1 + choices.below(2); more > 0; more--) {
      String name = "method" + number + "_" + more;
      choices.optionally(() -> method(name, typeClass, members));
    }
    String context =
        Text.context(superclasses.stream().map(each -> Type.of(each, subject)).toList());
    world
        .declarations()
        .add(where("class " + context + typeClass.name() + " " + Text.binder(variable), members));
    instance(typeClass, Scheme.of(typeClass.at(isHigherKinded ? Type.of(Type.LIST) : Type.UNIT)));
    for (int more = 2; more > 0; more--) {
      choices.optionally(() -> anotherInstance(typeClass));
    }
    if (isHigherKinded) {
      choices.note(Feature.CONSTRUCTOR_CLASS);
    }
    if (!superclasses.isEmpty()) {
      choices.note(Feature.SUPERCLASS);
    }
  }

  private void method(String name, TypeClass typeClass, List<String> members) {
    Type subject = Type.of(typeClass.variable());
    Scope scope = Scope.EMPTY.under(List.of(typeClass.variable()), List.of(typeClass.at(subject)));
    Type receiver =
        typeClass.isHigherKinded() ? subject.applyTo(List.of(types.type(scope, 1))) : subject;
    Scheme scheme = types.scheme(scope, "m", List.of(receiver));
    if (!scheme.context().isEmpty()) {
      choices.note(Feature.METHOD_WITH_CONTEXT);
    }
    boolean hasDefault = choices.oneIn(3);
    if (hasDefault) {
      choices.note(Feature.DEFAULT_METHOD);
      members.addAll(functions.method(name, scheme, scope, METHOD_SIZE));
    }
    add(new TypeClass.Method(name, scheme, hasDefault), typeClass, members);
  }

  private void add(TypeClass.Method method, TypeClass typeClass, List<String> members) {
    members.add(method.name() + " :: " + method.scheme().signature());
    typeClass.methods().add(method);
    world.functions().add(typeClass.valueOf(method));
  }

  /** Gives some class of the program one more instance, perhaps in another module than its own. */
  void declareInstance() {
    List<TypeClass> own =
        world.classes().stream().filter(each -> !each.methods().isEmpty()).toList();
    if (!own.isEmpty()) {
      anotherInstance(choices.pick(own));
    }
  }

  private void anotherInstance(TypeClass typeClass) {
    Set<String> taken = new HashSet<>();
    world.instancesOf(typeClass.name()).forEach(each -> taken.add(each.body().last().head()));
    List<Type> heads =
        world.types().stream()
            .filter(type -> !taken.contains(type.head()))
            .filter(type -> !typeClass.isHigherKinded() || !type.arguments().isEmpty())
            .map(type -> typeClass.isHigherKinded() ? type.withoutLast() : type)
            .toList();
    for (int attempt = 0; attempt < 4 && !heads.isEmpty(); attempt++) {
      Scheme instance = instanceFor(typeClass, choices.pickRecent(heads));
      Scope scope = Scope.EMPTY.under(instance.variables(), instance.context());
      Type head = instance.body().last();
      if (typeClass.superclasses().stream()
          .allMatch(each -> world.entails(scope, Type.of(each, head)))) {
        instance(typeClass, instance);
        return;
      }
    }
  }

  private Scheme instanceFor(TypeClass typeClass, Type head) {
    List<String> variables = head.arguments().stream().map(Type::head).toList();
    List<Type> context = new ArrayList<>();
    for (String variable : variables) {
      boolean isAlike = Type.isHigherKinded(variable) == typeClass.isHigherKinded();
      context.addAll(
          isAlike && !choices.oneIn(4)
              ? List.of(typeClass.at(Type.of(variable)))
              : types.constraints(variable));
    }
    return new Scheme(variables, context, typeClass.at(head)).renamedFor(Scope.EMPTY);
  }

  private void instance(TypeClass typeClass, Scheme instance) {
    if (!instance.context().isEmpty()) {
      choices.note(Feature.INSTANCE_WITH_CONTEXT);
    }
    Scope scope = Scope.EMPTY.under(instance.variables(), instance.context());
    Map<String, Type> atHead = Map.of(typeClass.variable(), instance.body().last());
    int visibleFrom = choices.oneIn(4) ? 1 : typeClass.methods().size();
    List<String> members = new ArrayList<>();
    for (int i = 0; i < typeClass.methods().size(); i++) {
      TypeClass.Method method = typeClass.methods().get(i);
      if (!method.hasDefault() || choices.oneIn(2)) {
        int size = i == 0 ? 2 : METHOD_SIZE;
        members.addAll(
            functions.method(method.name(), method.scheme().substitute(atHead), scope, size));
      }
      if (i + 1 == visibleFrom) {
        world.instances().add(instance);
      }
    }
    String head =
        Text.context(instance.context()) + typeClass.name() + " " + instance.body().last();
    world.declarations().add(where("instance " + head, members));
  }

  private static String where(String head, List<String> members) {
    return head + " where\n  " + String.join("\n  ", members);
  }
}
