package io.hmflow.infer.scope;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.support.Reporter;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Entity;
import io.hmflow.syntax.tree.Export;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Works out what a module exports. */
public final class Exports {
  private final TopLevelScope scope;
  private final Reporter reporter;
  private final SortedMap<String, ExportedValue> values = new TreeMap<>();
  private final SortedMap<String, Name> types = new TreeMap<>();
  private final Map<Name, List<ExportedValue>> members = new HashMap<>();

  private boolean isComplete = true;

  public Exports(ModuleSyntax module, TopLevelScope scope, Reporter reporter) {
    this.scope = scope;
    this.reporter = reporter;
    Namespace own = scope.namespaces().get(0);
    ExportedValue main = own.values().get("main");
    if (module.exports().isPresent()) {
      indexMembers();
      int failures = reporter.failures();
      module.exports().get().forEach(this::export);
      isComplete = reporter.failures() == failures;
    } else if (!module.hasHeader() && main != null) {
      values.put("main", main);
    } else {
      // Nothing imports a script, so none of its functions has callers outside it.
      values.putAll(module.hasHeader() ? own.values() : Map.of());
      types.putAll(own.types());
    }
  }

  /** False if an item of the export list has an error. */
  public boolean isComplete() {
    return isComplete;
  }

  public List<ExportedValue> values() {
    return List.copyOf(values.values());
  }

  public List<Name> types() {
    return List.copyOf(types.values());
  }

  private void indexMembers() {
    for (Namespace namespace : scope.namespaces()) {
      for (ExportedValue value : namespace.values().values()) {
        value
            .parent()
            .ifPresent(
                parent -> members.computeIfAbsent(parent, key -> new ArrayList<>()).add(value));
      }
    }
  }

  private void export(Export item) {
    if (item instanceof Entity.Value value) {
      scope.value(value.name(), List.of()).ifPresent(found -> add(item.span(), found));
    } else if (item instanceof Entity.TypeOrClass type) {
      scope.type(type.name()).ifPresent(found -> exportType(type, found));
    } else {
      exportModule(((Export.WholeModule) item).name());
    }
  }

  private void exportType(Entity.TypeOrClass item, Name type) {
    add(item.span(), type, types, type);
    Set<String> wanted = new HashSet<>(Lists.map(item.members(), Identifier::text));
    for (ExportedValue member : members.getOrDefault(type, List.of())) {
      if (wanted.remove(member.name().text()) || item.allMembers()) {
        add(item.span(), member);
      }
    }
    for (Identifier member : item.members()) {
      if (!wanted.contains(member.text()) || WiredIn.boxOf(member.text()).isPresent()) {
        continue;
      }
      List<ExportedValue> found = scope.valuesCalled(member);
      if (found.size() == 1 && found.get(0).role().isPattern()) {
        ExportedValue pattern = found.get(0);
        add(item.span(), new ExportedValue(pattern.name(), pattern.role(), Optional.of(type)));
      } else if (!scope.isExcused(member.text())) {
        reporter.report(
            member.span(),
            "bad-export",
            quote(member)
                + " is not a constructor, field or method of "
                + quote(item.name())
                + " that is in scope");
      }
    }
  }

  /** {@code module M} exports what is in scope both as {@code x} and as {@code M.x}. */
  private void exportModule(Identifier module) {
    List<Namespace> named =
        Lists.filter(scope.namespaces(), namespace -> namespace.answersTo(module.text()));
    if (named.isEmpty()) {
      reporter.report(
          module.span(),
          "bad-export",
          "the module " + quote(module) + " is exported, but not imported");
    }
    Span span = module.span();
    for (Namespace namespace : named) {
      for (ExportedValue value : namespace.values().values()) {
        List<ExportedValue> unqualified =
            scope.valuesCalled(new Identifier(span, "", value.name().text()));
        if (Lists.any(unqualified, each -> each.name().equals(value.name()))) {
          add(span, value);
        }
      }
      for (Name type : namespace.types().values()) {
        if (scope
            .candidates(new Identifier(span, "", type.text()), Namespace::types)
            .contains(type)) {
          add(span, type, types, type);
        }
      }
    }
  }

  private void add(Span span, ExportedValue value) {
    // A pattern synonym may be exported both with its type and alone.
    ExportedValue earlier = values.get(value.name().text());
    if (earlier == null || !earlier.name().equals(value.name())) {
      add(span, value.name(), values, value);
    } else if (value.parent().isPresent()) {
      values.put(value.name().text(), value);
    }
  }

  private <T> void add(Span span, Name name, Map<String, T> table, T entity) {
    T earlier = table.putIfAbsent(name.text(), entity);
    if (earlier != null && !earlier.equals(entity)) {
      reporter.report(
          span,
          "bad-export",
          "two different things called " + quote(name.text()) + " are exported",
          "one is " + quote(name));
    }
  }
}
