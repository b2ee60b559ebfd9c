package io.hmflow.infer.declarations;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Types;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.kinds.TypeTranslator;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.tree.ConstructorSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Declares a kind-checked data type, with its constructors and fields. */
final class DataDeclarations {
  private final Typing typing;
  private final Environment environment;

  DataDeclarations(Typing typing) {
    this.typing = typing;
    this.environment = typing.environment();
  }

  void declare(TypeDeclaration.Data data) {
    Name name = data.head().name();
    Freezer freezer = new Freezer();
    List<TypeVariable> parameters = freezer.bindAll(typing.types().bind(data.head().parameters()));
    List<TypeDeclaration.Constructor> written = data.constructors();
    DataType type =
        new DataType(
            name,
            parameters,
            Lists.generate(
                written.size(), tag -> constructor(name, tag, written.get(tag), freezer)),
            data.syntax().isNewtype());
    environment.declare(type);
    if (type.isNewtype() && !(written.size() == 1 && isPlainWrapper(type.constructors().get(0)))) {
      typing
          .reporter()
          .report(
              data.head().span(),
              "bad-constructor",
              "a newtype has exactly one constructor, with one field and no context or existential");
    }
    for (int tag = written.size() - 1; tag >= 0; tag--) {
      if (!written.get(tag).isRefused()) {
        declareMembers(type, type.constructors().get(tag), written.get(tag).syntax());
      }
    }
  }

  private static boolean isPlainWrapper(DataConstructor constructor) {
    return constructor.fields().size() == 1
        && constructor.existentials().isEmpty()
        && constructor.context().isEmpty();
  }

  private DataConstructor constructor(
      Name type, int tag, TypeDeclaration.Constructor written, Freezer freezer) {
    TypeTranslator types = typing.types();
    List<TypeVariable> existentials = freezer.bindAll(types.bind(written.existentials()));
    return new DataConstructor(
        environment.own(written.syntax().name().text()),
        type,
        tag,
        existentials,
        Lists.map(types.constraints(written.context()), freezer::freeze),
        Lists.zip(
            written.fields(),
            written.syntax().fields(),
            (field, syntax) -> new DataConstructor.Field(frozen(field, freezer), syntax.strict())));
  }

  private Type frozen(TypeTerm field, Freezer freezer) {
    return typing
        .withinSizeLimit(field.span(), () -> freezer.freeze(typing.types().translate(field)))
        .orElseGet(() -> freezer.freeze(OpenType.Broken.TYPE));
  }

  private void declareMembers(
      DataType type, DataConstructor constructor, ConstructorSyntax syntax) {
    List<String> names = new ArrayList<>();
    syntax.fields().forEach(field -> field.name().ifPresent(name -> names.add(name.text())));
    boolean isInfix = syntax.form() == ConstructorSyntax.Form.INFIX;
    environment.declare(
        constructor.name(),
        new ValueInfo.Constructor(type.name(), constructor.tag(), List.copyOf(names), isInfix));
    Type whole = new Type.Constructed(type.name(), Lists.map(type.parameters(), Type::of));
    for (int i = 0; i < names.size(); i++) {
      Type field = constructor.fields().get(i).type();
      Optional<Type.Forall> selector =
          Collections.disjoint(Types.freeVariables(field), constructor.existentials())
              ? Optional.of(
                  new Type.Forall(type.parameters(), List.of(), Type.function(whole, field)))
              : Optional.empty();
      environment.declare(
          environment.own(names.get(i)), new ValueInfo.Selector(type.name(), selector));
    }
  }
}
