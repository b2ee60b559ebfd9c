package io.hmflow.infer.constraints;

import io.hmflow.core.Constraint;
import io.hmflow.core.Evidence;
import io.hmflow.core.Instance;
import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.types.OpenType;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every type is {@code Typeable} without a declaration. A module makes its own instance for each
 * type constructor that it needs one for: {@code (Typeable a, Typeable b) => Typeable (T a b)}.
 */
public final class TypeableInstances {
  /** An instance, and the first place that needed it. */
  public record Made(Instance instance, Span span) {}

  private final Environment environment;
  private final Map<Name, Made> made = new LinkedHashMap<>();

  public TypeableInstances(Environment environment) {
    this.environment = environment;
  }

  /** The instances so far, oldest first. */
  public List<Made> made() {
    return List.copyOf(made.values());
  }

  /** The instance for a type, once its constructor is known. */
  @Nullable Instance instanceFor(OpenType type, Span span) {
    if (!(type.resolve() instanceof OpenType.Constructed constructed)) {
      return null;
    }
    int arity = constructed.arguments().size();
    Name name = environment.own("Typeable[" + constructed.name() + "/" + arity + "]");
    return made.computeIfAbsent(name, key -> new Made(make(key, constructed.name(), arity), span))
        .instance();
  }

  private Instance make(Name name, Name constructor, int arity) {
    List<TypeVariable> parameters = new ArrayList<>();
    Kind kind = environment.kindOf(constructor);
    while (parameters.size() < arity && kind instanceof Kind.Arrow arrow) {
      parameters.add(new TypeVariable(parameters.size(), "a", arrow.parameter()));
      kind = arrow.result();
    }
    return new Instance(
        name,
        List.copyOf(parameters),
        Lists.map(parameters, each -> new Evidence.Parameter(each.id(), typeable(Type.of(each)))),
        typeable(new Type.Constructed(constructor, Lists.map(parameters, Type::of))),
        List.of(),
        Lists.map(
            environment.typeClass(WiredIn.TYPEABLE).methods(),
            method -> environment.own(name.text() + "." + method.name().text())));
  }

  private static Constraint typeable(Type type) {
    return new Constraint(WiredIn.TYPEABLE, List.of(type));
  }
}
