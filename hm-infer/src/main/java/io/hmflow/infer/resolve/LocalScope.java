package io.hmflow.infer.resolve;

import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.syntax.tree.Identifier;
import io.vavr.collection.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local variables and type variables in scope at a place. */
public final class LocalScope {
  public static final LocalScope EMPTY = new LocalScope(HashMap.empty(), HashMap.empty());

  /** A local variable; {@code onUse} records the dependency, if a binding defines it. */
  record Entry(Binder.Local binder, Fixity fixity, Runnable onUse) {}

  private final HashMap<String, Entry> variables;
  private final HashMap<String, TypeParameter> typeVariables;

  private LocalScope(
      HashMap<String, Entry> variables, HashMap<String, TypeParameter> typeVariables) {
    this.variables = variables;
    this.typeVariables = typeVariables;
  }

  LocalScope with(Entry entry) {
    return new LocalScope(variables.put(entry.binder().text(), entry), typeVariables);
  }

  LocalScope withParameter(Binder.Local binder) {
    return with(new Entry(binder, Fixity.DEFAULT, () -> {}));
  }

  public LocalScope withTypes(List<TypeParameter> parameters) {
    HashMap<String, TypeParameter> extended = typeVariables;
    for (TypeParameter parameter : parameters) {
      extended = extended.put(parameter.name(), parameter);
    }
    return new LocalScope(variables, extended);
  }

  /** This scope, with a type variable under another name than its own. */
  public LocalScope withType(String name, TypeParameter parameter) {
    return new LocalScope(variables, typeVariables.put(name, parameter));
  }

  @Nullable Entry variable(Identifier name) {
    return name.isQualified() ? null : variables.getOrElse(name.text(), null);
  }

  @Nullable TypeParameter typeVariable(String name) {
    return typeVariables.getOrElse(name, null);
  }

  Iterable<String> variableNames() {
    return () -> variables.keysIterator();
  }

  List<String> typeVariableNames() {
    return typeVariables.keySet().toJavaList();
  }
}
