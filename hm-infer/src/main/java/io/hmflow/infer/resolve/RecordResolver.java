package io.hmflow.infer.resolve;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.module.ValueRole;
import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.support.Spelling;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Expression;
import io.hmflow.syntax.tree.Field;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.PatternSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns record syntax into constructors and matches with their fields in order. */
final class RecordResolver {
  private final Resolver resolver;
  private final Reporter reporter;

  RecordResolver(Resolver resolver) {
    this.resolver = resolver;
    this.reporter = resolver.reporter();
  }

  Term construction(Expression.RecordConstruction syntax, LocalScope scope) {
    Optional<DataConstructor> found = resolver.constructor(syntax.constructor());
    List<Field<Expression>> fields = new ArrayList<>(syntax.fields());
    for (Identifier name : omitted(found, syntax.fields(), syntax.wildcard())) {
      if (scope.variable(name) != null) {
        fields.add(new Field<>(name.span(), name, new Expression.Variable(name.span(), name)));
      }
    }
    Map<String, Term> given = byName(fields, value -> resolver.expressions().resolve(value, scope));
    if (found.isEmpty() || !hasAll(found.get(), fields)) {
      return new Term.Broken(syntax.span());
    }
    DataConstructor constructor = found.get();
    List<String> names = fieldNames(constructor);
    List<Term> values = new ArrayList<>();
    for (int i = 0; i < constructor.fields().size(); i++) {
      String name = i < names.size() ? names.get(i) : "";
      if (constructor.fields().get(i).isStrict() && !given.containsKey(name)) {
        String field = name.isEmpty() ? "a strict field" : "the strict field " + quote(name);
        reporter.report(
            syntax.span(),
            "missing-field",
            "this " + quote(syntax.constructor()) + " lacks " + field);
      }
      values.add(
          given.getOrDefault(
              name, new Term.Fail(syntax.span(), "Missing field in record construction " + name)));
    }
    return new Terms(syntax.span()).construct(constructor.name(), values);
  }

  /** The fields are matched in the order in which they are declared. */
  TermPattern pattern(PatternSyntax.RecordOf syntax, Function<PatternSyntax, TermPattern> resolve) {
    Optional<DataConstructor> found = resolver.constructor(syntax.constructor());
    List<Field<PatternSyntax>> fields = new ArrayList<>(withWildcardFields(syntax));
    List<String> names = found.map(this::fieldNames).orElse(List.of());
    Map<String, Integer> positions = new HashMap<>();
    names.forEach(name -> positions.putIfAbsent(name, positions.size()));
    fields.sort(Comparator.comparingInt(field -> positions.getOrDefault(field.name().text(), -1)));
    Map<String, TermPattern> given = byName(fields, resolve);
    if (found.isEmpty() || !hasAll(found.get(), fields)) {
      return new TermPattern.Broken(syntax.span(), List.copyOf(given.values()));
    }
    Terms terms = new Terms(syntax.span());
    return terms.pattern(
        found.get().name(),
        Lists.generate(
            found.get().fields().size(),
            i ->
                i < names.size()
                    ? given.getOrDefault(names.get(i), terms.wildcard())
                    : terms.wildcard()));
  }

  /** The fields of a pattern, with those that its {@code ..} stands for. */
  List<Field<PatternSyntax>> withWildcardFields(PatternSyntax.RecordOf syntax) {
    syntax.wildcard().ifPresent(resolver::noteRecordWildcard);
    List<Identifier> omitted =
        omitted(resolver.constructor(syntax.constructor()), syntax.fields(), syntax.wildcard());
    return Lists.concat(
        syntax.fields(),
        Lists.map(
            omitted,
            name ->
                new Field<PatternSyntax>(
                    name.span(), name, new PatternSyntax.Variable(name.span(), name))));
  }

  private <T> List<Identifier> omitted(
      Optional<DataConstructor> constructor, List<Field<T>> fields, Optional<Span> wildcard) {
    if (constructor.isEmpty() || wildcard.isEmpty()) {
      return List.of();
    }
    Set<String> mentioned = new HashSet<>(Lists.map(fields, field -> field.name().text()));
    String home = constructor.get().name().module();
    return Lists.map(
        Lists.filter(
            fieldNames(constructor.get()),
            name ->
                !mentioned.contains(name) && resolver.topLevel().isVisible(new Name(home, name))),
        name -> new Identifier(wildcard.get(), "", name));
  }

  /**
   * {@code r {f = e}} matches {@code r}, and builds it again with {@code e} in the place of {@code
   * f}.
   */
  Term update(Expression.RecordUpdate syntax, LocalScope scope) {
    Term original = resolver.expressions().resolve(syntax.record(), scope);
    Map<String, Term> given =
        byName(syntax.fields(), value -> resolver.expressions().resolve(value, scope));
    List<DataConstructor> constructors = constructorsToUpdate(syntax, given.keySet());
    Terms terms = new Terms(syntax.span());
    if (constructors.isEmpty()) {
      return new Term.Broken(syntax.span());
    }
    // With one constructor the new values stand in their fields, whose types may be quantified.
    List<Term> shared = constructors.size() == 1 ? List.of() : List.copyOf(given.values());
    List<Binder.Local> sharedNames = Terms.locals("new", shared.size());
    Map<String, Term> values = new HashMap<>(given);
    List<String> order = List.copyOf(given.keySet());
    for (int i = 0; i < shared.size(); i++) {
      values.put(order.get(i), new Term.Variable(shared.get(i).span(), sharedNames.get(i)));
    }
    return new Term.Case(
        syntax.span(),
        Lists.concat(List.of(original), shared),
        Lists.map(constructors, constructor -> rebuild(terms, constructor, values, sharedNames)));
  }

  private Clause rebuild(
      Terms terms,
      DataConstructor constructor,
      Map<String, Term> values,
      List<Binder.Local> shared) {
    List<Binder.Local> old = Lists.map(fieldNames(constructor), Binder.Local::new);
    List<TermPattern> patterns =
        Lists.map(
            old, field -> values.containsKey(field.text()) ? terms.wildcard() : terms.bind(field));
    List<Term> fields =
        Lists.map(old, field -> values.getOrDefault(field.text(), terms.variable(field)));
    return terms.clause(
        Lists.concat(List.of(terms.pattern(constructor.name(), patterns)), terms.bindAll(shared)),
        terms.construct(constructor.name(), fields));
  }

  private List<DataConstructor> constructorsToUpdate(
      Expression.RecordUpdate syntax, Set<String> names) {
    List<Optional<Name>> types = Lists.map(syntax.fields(), field -> typeOfField(field.name()));
    if (Lists.any(types, Optional::isEmpty)) {
      return List.of();
    }
    List<DataConstructor> constructors =
        Lists.filter(
            resolver.environment().dataType(types.get(0).orElseThrow()).constructors(),
            constructor -> new HashSet<>(fieldNames(constructor)).containsAll(names));
    if (constructors.isEmpty()) {
      reporter.report(
          syntax.span(),
          "unknown-field",
          "no constructor has all of the fields "
              + String.join(", ", Lists.map(names, Reporter::quote)));
    }
    return constructors;
  }

  private Optional<Name> typeOfField(Identifier name) {
    List<ExportedValue> fields =
        Lists.filter(
            resolver.topLevel().valuesCalled(name), value -> value.role() == ValueRole.FIELD);
    if (fields.size() == 1) {
      return resolver
          .environment()
          .value(fields.get(0).name())
          .flatMap(declared -> fields.get(0).parent());
    }
    if (resolver.topLevel().value(name, List.of()).isPresent()) {
      reporter.report(name.span(), "unknown-field", quote(name) + " is not a record field");
    }
    return Optional.empty();
  }

  private <S, T> Map<String, T> byName(List<Field<S>> fields, Function<S, T> resolve) {
    Duplicates duplicates = new Duplicates(reporter, "given");
    Map<String, T> values = new LinkedHashMap<>();
    for (Field<S> field : fields) {
      if (duplicates.isFirst(field.name())) {
        values.put(field.name().text(), resolve.apply(field.value()));
      }
    }
    return values;
  }

  private <T> boolean hasAll(DataConstructor constructor, List<Field<T>> fields) {
    Set<String> names = new HashSet<>(fieldNames(constructor));
    List<Field<T>> unknown = Lists.filter(fields, field -> !names.contains(field.name().text()));
    for (Field<T> field : unknown) {
      reporter.report(
          field.name().span(),
          "unknown-field",
          "the constructor "
              + quote(constructor.name().text())
              + " has no field "
              + quote(field.name()),
          Spelling.hint(field.name().text(), names));
    }
    return unknown.isEmpty();
  }

  private List<String> fieldNames(DataConstructor constructor) {
    return resolver
        .environment()
        .constructorInfo(constructor.name())
        .map(ValueInfo.Constructor::fieldNames)
        .orElse(List.of());
  }
}
