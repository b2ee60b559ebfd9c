package io.hmflow.infer.declarations;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Clause;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TermPattern;
import io.hmflow.infer.term.Terms;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.ConstructorSyntax;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Generates the function that each record field stands for. */
public final class Selectors {
  private final Typing typing;
  private final Environment environment;

  public Selectors(Typing typing) {
    this.typing = typing;
    this.environment = typing.environment();
  }

  public List<CheckedBinding> of(TypeDeclaration.Data data) {
    Map<String, List<Clause>> clauses = new LinkedHashMap<>();
    for (TypeDeclaration.Constructor constructor :
        Lists.filter(data.constructors(), each -> !each.isRefused())) {
      List<ConstructorSyntax.FieldDeclaration> fields = constructor.syntax().fields();
      Optional<DataConstructor> only =
          data.constructors().size() == 1
              ? environment.constructor(environment.own(constructor.syntax().name().text()))
              : Optional.empty();
      for (int i = 0; i < fields.size(); i++) {
        Identifier name = fields.get(i).name().orElse(null);
        if (name != null) {
          clauses
              .computeIfAbsent(name.text(), key -> new ArrayList<>())
              .add(
                  only.isPresent() && isPlainField(only.get(), i)
                      ? projection(only.get(), i, name)
                      : clause(constructor.syntax(), i, name));
        }
      }
    }
    List<CheckedBinding> selectors = new ArrayList<>();
    clauses.forEach(
        (field, cases) ->
            selector(data.head().name(), environment.own(field), cases).ifPresent(selectors::add));
    return selectors;
  }

  private static boolean isPlainField(DataConstructor constructor, int index) {
    return constructor.existentials().isEmpty()
        && constructor.context().isEmpty()
        && index < constructor.fields().size()
        && !(constructor.fields().get(index).type() instanceof Type.Forall);
  }

  /** With a pattern for every field, a record's selectors would be quadratic in its width. */
  private static Clause projection(DataConstructor constructor, int index, Identifier field) {
    Terms terms = new Terms(field.span());
    Binder.Local record = new Binder.Local("record");
    return terms.clause(
        List.of(terms.bind(record)),
        new Term.Field(field.span(), terms.variable(record), constructor, index));
  }

  private Clause clause(ConstructorSyntax constructor, int index, Identifier field) {
    Terms terms = new Terms(field.span());
    Binder.Local value = new Binder.Local(field.text());
    List<TermPattern> fields =
        new ArrayList<>(Collections.nCopies(constructor.fields().size(), terms.wildcard()));
    fields.set(index, terms.bind(value));
    return terms.clause(
        List.of(terms.pattern(environment.own(constructor.name().text()), fields)),
        terms.variable(value));
  }

  /** Checking the clauses also finds a field that has different types in different constructors. */
  private Optional<CheckedBinding> selector(Name type, Name field, List<Clause> clauses) {
    if (!(environment.value(field).orElse(null) instanceof ValueInfo.Selector info)
        || !info.dataType().equals(type)
        || info.selector().isEmpty()
        || typing.reporter().hasErrorOnLinesOf(clauses.get(0).span())) {
      return Optional.empty();
    }
    Span span = clauses.get(0).span();
    Term function = new Terms(span).function("", clauses);
    OpenType.Forall scheme = OpenTypes.asScheme(new Thawer().thaw(info.selector().get()));
    return typing
        .bindings()
        .topLevel(
            field,
            span,
            Optional.empty(),
            scheme,
            inside -> typing.terms().check(function, inside.body()));
  }
}
