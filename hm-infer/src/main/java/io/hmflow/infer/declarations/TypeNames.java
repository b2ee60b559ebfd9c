package io.hmflow.infer.declarations;

import io.hmflow.core.Lists;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.ValueRole;
import io.hmflow.infer.resolve.Resolver;
import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.scope.TopLevelScope;
import io.hmflow.infer.support.Reporter;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.tree.ConstructorSyntax;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts the names of a module's types and classes in scope, with their members and all fixities. */
public final class TypeNames {
  private final TopLevelScope scope;
  private final Environment environment;
  private final Reporter reporter;
  private final boolean allowsDuplicateFields;
  private final List<Identifier> operators = new ArrayList<>();
  private final List<Declaration> defined = new ArrayList<>();

  public TypeNames(
      ModuleSyntax module, TopLevelScope scope, Environment environment, Reporter reporter) {
    this.scope = scope;
    this.environment = environment;
    this.reporter = reporter;
    this.allowsDuplicateFields = module.has(Extension.DUPLICATE_RECORD_FIELDS);
    module.declarations().forEach(this::define);
  }

  /** The declarations of types and classes, without those that repeat a name. */
  List<Declaration> defined() {
    return defined;
  }

  /** Checks that each fixity is for something defined here, once the variables are in scope too. */
  public void checkFixities() {
    Duplicates duplicates = new Duplicates(reporter, "given a fixity");
    for (Identifier name : Lists.filter(operators, duplicates::isFirst)) {
      if (!scope.defines(name.text()) && !scope.isExcused(name.text())) {
        reporter.report(
            name.span(),
            "missing-binding",
            "the fixity of " + Reporter.quote(name) + " has no binding beside it");
      }
    }
  }

  private void define(Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      defineData(data);
    } else if (declaration instanceof Declaration.Synonym synonym
        && scope.defineType(synonym.name())) {
      defined.add(synonym);
    } else if (declaration instanceof Declaration.ClassDeclaration typeClass) {
      defineClass(typeClass);
    } else if (declaration instanceof Declaration.Fixity fixity) {
      operators.addAll(fixity.operators());
      fixity
          .operators()
          .forEach(
              name -> environment.declare(environment.own(name.text()), Resolver.fixityOf(fixity)));
    } else if (declaration instanceof Declaration.Unparsed unparsed) {
      reporter.failSilently();
      Lists.concat(unparsed.values(), unparsed.types()).forEach(scope::excuse);
    }
  }

  private void defineData(Declaration.Data data) {
    boolean isNew = scope.defineType(data.name());
    if (isNew) {
      defined.add(data);
    }
    Set<String> fields = new HashSet<>();
    for (ConstructorSyntax constructor : data.constructors()) {
      defineMember(data.name(), isNew, constructor.name(), ValueRole.CONSTRUCTOR);
      Duplicates duplicates = new Duplicates(reporter, "defined");
      for (ConstructorSyntax.FieldDeclaration field : constructor.fields()) {
        field
            .name()
            .filter(name -> duplicates.isFirst(name) && fields.add(name.text()))
            .ifPresent(name -> defineMember(data.name(), isNew, name, ValueRole.FIELD));
      }
    }
  }

  private void defineClass(Declaration.ClassDeclaration typeClass) {
    boolean isNew = scope.defineType(typeClass.name());
    if (isNew) {
      defined.add(typeClass);
    }
    Lists.only(Declaration.Fixity.class, typeClass.body()).forEach(this::define);
    for (Declaration.Signature signature :
        Lists.only(Declaration.Signature.class, typeClass.body())) {
      signature
          .names()
          .forEach(name -> defineMember(typeClass.name(), isNew, name, ValueRole.METHOD));
    }
  }

  private void defineMember(
      Identifier parent, boolean isParentNew, Identifier name, ValueRole role) {
    if (!isParentNew) {
      scope.excuse(name);
    } else if (role == ValueRole.FIELD && allowsDuplicateFields && scope.defines(name.text())) {
      reporter.unsupported(name.span(), "one field name in several types (DuplicateRecordFields)");
    } else {
      scope.defineValue(name, role, Optional.of(environment.own(parent.text())));
    }
  }
}
