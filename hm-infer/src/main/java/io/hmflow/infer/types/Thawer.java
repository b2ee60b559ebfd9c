package io.hmflow.infer.types;

import io.hmflow.core.Constraint;
import io.hmflow.core.Lists;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns Core types into open ones, with chosen types for their free variables. */
public final class Thawer {
  private final Map<TypeVariable, OpenType> variables = new HashMap<>();

  public Thawer() {}

  public Thawer(List<TypeVariable> parameters, List<? extends OpenType> arguments) {
    for (int i = 0; i < parameters.size(); i++) {
      variables.put(parameters.get(i), arguments.get(i));
    }
  }

  public void assign(TypeVariable variable, OpenType type) {
    variables.put(variable, type);
  }

  public @Nullable OpenType assignment(TypeVariable variable) {
    return variables.get(variable);
  }

  /** Gives each variable a new rigid one of that level. */
  public List<Rigid> bind(List<TypeVariable> binders, int level) {
    List<Rigid> rigids = new ArrayList<>(binders.size());
    for (TypeVariable binder : binders) {
      Rigid rigid = new Rigid(binder.name(), binder.kind(), level);
      variables.put(binder, rigid);
      rigids.add(rigid);
    }
    return rigids;
  }

  /** The types of these variables; one that has none yet gets a new unknown of that level. */
  public List<OpenType> complete(List<TypeVariable> wanted, int level) {
    List<OpenType> types = new ArrayList<>(wanted.size());
    for (TypeVariable variable : wanted) {
      OpenType type = variables.get(variable);
      if (type == null) {
        type = new Unknown(variable.name(), variable.kind(), level);
        variables.put(variable, type);
      }
      types.add(type);
    }
    return types;
  }

  public OpenType thaw(Type type) {
    if (type instanceof Type.Constructed constructed) {
      return constructed.name().equals(OpenType.Broken.NAME)
          ? OpenType.Broken.TYPE
          : new OpenType.Constructed(constructed.name(), thawAll(constructed.arguments()));
    }
    if (type instanceof Type.Variable variable) {
      OpenType head = Objects.requireNonNull(variables.get(variable.variable()));
      return OpenTypes.apply(head, thawAll(variable.arguments()));
    }
    Type.Forall forall = (Type.Forall) type;
    List<Rigid> binders = bind(forall.variables(), 0);
    return OpenTypes.forall(binders, Lists.map(forall.context(), this::thaw), thaw(forall.body()));
  }

  public OpenConstraint thaw(Constraint constraint) {
    return new OpenConstraint(constraint.className(), thawAll(constraint.arguments()));
  }

  private List<OpenType> thawAll(List<Type> types) {
    OpenType[] result = new OpenType[types.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = thaw(types.get(i));
    }
    return List.of(result);
  }
}
