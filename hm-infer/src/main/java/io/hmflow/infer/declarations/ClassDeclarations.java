package io.hmflow.infer.declarations;

import io.hmflow.core.Constraint;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.TypeClass;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.kinds.TypeTranslator;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.support.Components;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Declares the kind-checked classes of one recursive group, with their methods. */
final class ClassDeclarations {
  private final Typing typing;
  private final Environment environment;

  ClassDeclarations(Typing typing) {
    this.typing = typing;
    this.environment = typing.environment();
  }

  void declare(List<TypeDeclaration.OfClass> group) {
    Map<Name, Span> places = new HashMap<>();
    group.forEach(each -> places.put(each.head().name(), each.head().span()));
    for (List<TypeClass> cycle :
        Components.of(
            Lists.map(group, this::translate),
            TypeClass::name,
            ClassDeclarations::superclassNames)) {
      Name first = cycle.get(0).name();
      if (cycle.size() == 1 && !superclassNames(cycle.get(0)).contains(first)) {
        declare(cycle.get(0));
      } else {
        typing
            .reporter()
            .report(
                Objects.requireNonNull(places.get(first)),
                "cyclic-declaration",
                "the class " + Reporter.quote(first.text()) + " is among its own superclasses");
        List<Constraint> broken = List.of(new Freezer().freeze(OpenConstraint.BROKEN));
        cycle.forEach(
            each -> declare(new TypeClass(each.name(), each.parameters(), broken, each.methods())));
      }
    }
  }

  private static List<Name> superclassNames(TypeClass typeClass) {
    return Lists.map(typeClass.superclasses(), Constraint::className);
  }

  private void declare(TypeClass typeClass) {
    environment.declare(typeClass);
    for (int i = 0; i < typeClass.methods().size(); i++) {
      environment.declare(
          typeClass.methods().get(i).name(), new ValueInfo.Method(typeClass.name(), i));
    }
  }

  private TypeClass translate(TypeDeclaration.OfClass written) {
    typing.context().startDeclaration(written.head().span());
    TypeTranslator types = typing.types();
    Freezer freezer = new Freezer();
    List<Rigid> parameters = types.bind(written.head().parameters());
    OpenConstraint self = new OpenConstraint(written.head().name(), List.copyOf(parameters));
    return new TypeClass(
        self.className(),
        freezer.bindAll(parameters),
        Lists.map(types.constraints(written.superclasses()), freezer::freeze),
        Lists.map(
            written.methods(),
            method ->
                new TypeClass.Method(
                    environment.own(method.name().text()),
                    freezer.freezeScheme(
                        OpenTypes.asScheme(
                            methodType(method.signature().type(), parameters, self))))));
  }

  private OpenType methodType(TypeTerm written, List<Rigid> parameters, OpenConstraint self) {
    OpenType type = typing.types().translate(written);
    OpenType whole =
        typing
            .types()
            .unambiguous(written.span(), OpenTypes.forall(parameters, List.of(self), type));
    return whole instanceof OpenType.Broken ? whole : type;
  }
}
