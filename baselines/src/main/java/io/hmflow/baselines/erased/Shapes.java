package io.hmflow.baselines.erased;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The constructors of a program. */
public final class Shapes {
  private final DeclarationTable declarations;
  private final Map<Name, Shape> known = new HashMap<>();

  Shapes(DeclarationTable declarations) {
    this.declarations = declarations;
  }

  public Shape nil() {
    return find(Builtins.LIST, Builtins.NIL);
  }

  public Shape cons() {
    return find(Builtins.LIST, Builtins.CONS);
  }

  public Shape tuple(int size) {
    return find(Builtins.tuple(size), Builtins.tuple(size));
  }

  /** A constructor that primitives mention, such as {@code Done} of {@code Outcome}. */
  public Shape primitive(String type, String constructor) {
    return find(
        new Name(Builtins.TYPES_MODULE, type), new Name(Builtins.TYPES_MODULE, constructor));
  }

  Shape of(DataConstructor constructor) {
    return find(constructor.type(), constructor.name());
  }

  private Shape find(Name type, Name constructor) {
    if (!known.containsKey(constructor)) {
      DataType dataType = declarations.dataType(type);
      dataType.constructors().forEach(each -> known.put(each.name(), erase(each, dataType)));
    }
    return Objects.requireNonNull(known.get(constructor), () -> "no constructor " + constructor);
  }

  private static Shape erase(DataConstructor constructor, DataType type) {
    List<Boolean> strictness =
        new ArrayList<>(Collections.nCopies(constructor.context().size(), false));
    constructor.fields().forEach(field -> strictness.add(field.isStrict()));
    return new Shape(constructor.name(), type.name(), type.isNewtype(), strictness);
  }
}
