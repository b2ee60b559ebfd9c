package io.hmflow.infer.scope;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.ValueRole;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.support.Spelling;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the top-level entity that a name means. A failed look-up has been reported. */
public final class TopLevelScope {
  private final String module;
  private final Reporter reporter;
  private final Namespace own;
  private final List<Namespace> namespaces;
  private final Set<String> excused = new HashSet<>();
  private final Set<Object> repeated = new HashSet<>();
  private final Map<Object, Span> definitions = new HashMap<>();

  public TopLevelScope(String module, Imports imports, Reporter reporter) {
    this.module = module;
    this.reporter = reporter;
    this.own = new Namespace(module, false, new HashMap<>(), new HashMap<>(), excused::contains);
    this.namespaces = Lists.concat(List.of(own), imports.namespaces());
  }

  /** Adds a value of this module; false if it has one of that name already. */
  public boolean defineValue(Identifier name, ValueRole role, Optional<Name> parent) {
    ExportedValue value = new ExportedValue(new Name(module, name.text()), role, parent);
    return define(name, value, own.values());
  }

  /** Adds a type or class of this module; false if it has one of that name already. */
  public boolean defineType(Identifier name) {
    return define(name, new Name(module, name.text()), own.types());
  }

  private <T> boolean define(Identifier name, T entity, Map<String, T> table) {
    T earlier = table.putIfAbsent(name.text(), entity);
    if (earlier == null) {
      definitions.put(entity, name.span());
    } else {
      repeated.add(earlier);
      Duplicates.report(
          reporter, name, "defined", Objects.requireNonNull(definitions.get(earlier)));
    }
    return earlier == null;
  }

  /** Accepts uses of a name whose definition has an error. */
  public void excuse(Identifier name) {
    reporter.failSilently();
    excused.add(name.text());
  }

  public boolean isExcused(String name) {
    return excused.contains(name);
  }

  /** Whether this module defines a value, type or class of that name. */
  public boolean defines(String name) {
    return own.values().containsKey(name) || own.types().containsKey(name);
  }

  /** The value that a name means; {@code locals} are only for the spelling hint. */
  public Optional<ExportedValue> value(Identifier name, Iterable<String> locals) {
    List<ExportedValue> found = valuesCalled(name);
    if (found.size() == 1) {
      return unlessRepeated(found.get(0));
    }
    String sort = name.isConstructor() ? "constructor" : "variable";
    fail(name, sort, Lists.map(found, ExportedValue::name), Namespace::values, locals);
    return Optional.empty();
  }

  public Optional<Name> type(Identifier name) {
    List<Name> found = candidates(name, Namespace::types);
    if (found.size() == 1) {
      return unlessRepeated(found.get(0));
    }
    fail(name, "type or class", found, Namespace::types, List.of());
    return Optional.empty();
  }

  /** Either definition may be the one that is meant, so a use of neither is checked. */
  private <T> Optional<T> unlessRepeated(T entity) {
    if (repeated.isEmpty() || !repeated.contains(entity)) {
      return Optional.of(entity);
    }
    reporter.failSilently();
    return Optional.empty();
  }

  /** Whether this module defines several values of that name. */
  public boolean isRepeated(Identifier name) {
    return repeated.contains(own.values().get(name.text()));
  }

  /** All the values that a name could mean. */
  public List<ExportedValue> valuesCalled(Identifier name) {
    List<ExportedValue> found = candidates(name, Namespace::values);
    if (found.size() < 2) {
      return found;
    }
    // One pattern synonym may be imported both with its type and alone.
    Set<Name> seen = new HashSet<>();
    return Lists.filter(found, value -> seen.add(value.name()));
  }

  /** All the types and classes that a name could mean. */
  public List<Name> typesCalled(Identifier name) {
    return candidates(name, Namespace::types);
  }

  /** Whether the value is in scope under any qualifier. */
  public boolean isVisible(Name value) {
    return Lists.any(
        namespaces,
        namespace -> {
          ExportedValue found = namespace.values().get(value.text());
          return found != null && found.name().equals(value);
        });
  }

  /** The module's own namespace, and then those of its imports. */
  List<Namespace> namespaces() {
    return namespaces;
  }

  <T> List<T> candidates(Identifier name, Function<Namespace, Map<String, T>> table) {
    List<T> found = List.of();
    for (int i = 0; i < namespaces.size(); i++) {
      Namespace namespace = namespaces.get(i);
      T entity =
          namespace.answersTo(name.qualifier()) ? table.apply(namespace).get(name.text()) : null;
      if (entity != null && !found.contains(entity)) {
        found = Lists.concat(found, List.of(entity));
      }
    }
    return found;
  }

  private void fail(
      Identifier name,
      String sort,
      List<Name> found,
      Function<Namespace, Map<String, ?>> table,
      Iterable<String> locals) {
    List<Namespace> searched =
        Lists.filter(namespaces, namespace -> namespace.answersTo(name.qualifier()));
    if (!found.isEmpty()) {
      reporter.report(
          name.span(),
          "ambiguous-name",
          "the name " + quote(name) + " is ambiguous",
          "it could be " + String.join(" or ", Lists.map(found, Reporter::quote)),
          "qualify it, or hide one of them in its import");
    } else if (Lists.any(searched, namespace -> namespace.mayLack().test(name.text()))) {
      reporter.failSilently();
    } else {
      List<String> known = new ArrayList<>();
      locals.forEach(known::add);
      searched.forEach(namespace -> known.addAll(table.apply(namespace).keySet()));
      reporter.report(
          name.span(),
          "unbound-name",
          "the " + sort + " " + quote(name) + " is not in scope",
          searched.isEmpty()
              ? new String[] {"no module is imported as " + quote(name.qualifier())}
              : hint(name, known, table));
    }
  }

  private String[] hint(
      Identifier name, List<String> known, Function<Namespace, Map<String, ?>> table) {
    for (Namespace namespace : namespaces) {
      if (table.apply(namespace).containsKey(name.text())) {
        String prefix = namespace.isQualifiedOnly() ? namespace.qualifier() + "." : "";
        return new String[] {"did you mean " + quote(prefix + name.text()) + "?"};
      }
    }
    return Spelling.hint(name.text(), known);
  }
}
