package io.hmflow.infer.declarations;

import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.resolve.FreeTypeVariables;
import io.hmflow.infer.resolve.LocalScope;
import io.hmflow.infer.resolve.Resolver;
import io.hmflow.infer.resolve.TypeResolver;
import io.hmflow.infer.scope.TopLevelScope;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.tree.ConstructorSyntax;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves the declarations of types and classes. */
final class DeclarationResolver {
  private final TypeResolver types;
  private final TopLevelScope topLevel;
  private final Environment environment;
  private final Reporter reporter;
  private final Map<String, Kind> kindSignatures = new HashMap<>();

  DeclarationResolver(Resolver resolver, Typing typing, List<Declaration> module) {
    this.types = resolver.types();
    this.topLevel = resolver.topLevel();
    this.environment = typing.environment();
    this.reporter = typing.reporter();
    for (Declaration.KindSignature signature :
        Lists.only(Declaration.KindSignature.class, module)) {
      kindSignatures.put(signature.name().text(), types.kind(signature.kind()));
    }
  }

  TypeDeclaration resolve(Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      return data(data);
    }
    if (declaration instanceof Declaration.Synonym synonym) {
      TypeDeclaration.Head head = head(synonym.name(), types.parameters(synonym.parameters()));
      return new TypeDeclaration.Synonym(head, types.resolve(synonym.body(), scopeOf(head)));
    }
    return typeClass((Declaration.ClassDeclaration) declaration);
  }

  /** A standalone kind signature gives each parameter its kind. */
  private TypeDeclaration.Head head(Identifier name, List<TypeParameter> written) {
    List<TypeParameter> parameters = new ArrayList<>(written);
    Kind kind = kindSignatures.get(name.text());
    for (int i = 0; i < parameters.size() && kind instanceof Kind.Arrow arrow; i++) {
      parameters.set(
          i, new TypeParameter(parameters.get(i).name(), Optional.of(arrow.parameter())));
      kind = arrow.result();
    }
    return new TypeDeclaration.Head(
        name.span(), environment.own(name.text()), List.copyOf(parameters));
  }

  private static LocalScope scopeOf(TypeDeclaration.Head head) {
    return LocalScope.EMPTY.withTypes(head.parameters());
  }

  private TypeDeclaration data(Declaration.Data data) {
    List<TypeParameter> parameters = new ArrayList<>(types.parameters(data.parameters()));
    Kind rest = data.kind().map(types::kind).orElse(Kind.TYPE);
    while (rest instanceof Kind.Arrow arrow) {
      parameters.add(
          new TypeParameter("t" + (parameters.size() + 1), Optional.of(arrow.parameter())));
      rest = arrow.result();
    }
    TypeDeclaration.Head head = head(data.name(), parameters);
    return new TypeDeclaration.Data(
        head,
        data,
        Lists.map(
            data.constructors(),
            each ->
                each.result().isPresent()
                    ? gadtConstructor(head, each)
                    : constructor(each, types.parameters(each.binders()), scopeOf(head))));
  }

  private TypeDeclaration.Constructor constructor(
      ConstructorSyntax syntax, List<TypeParameter> existentials, LocalScope outer) {
    LocalScope scope = outer.withTypes(existentials);
    return new TypeDeclaration.Constructor(
        syntax,
        existentials,
        types.resolveAll(syntax.context(), scope),
        types.resolveAll(fieldTypes(syntax), scope),
        topLevel.isRepeated(syntax.name())
            || Lists.any(
                syntax.fields(), field -> field.name().filter(topLevel::isRepeated).isPresent()));
  }

  /** The result must be the declared type at distinct variables, which become its parameters. */
  private TypeDeclaration.Constructor gadtConstructor(
      TypeDeclaration.Head head, ConstructorSyntax syntax) {
    TypeSyntax written = syntax.result().orElseThrow();
    List<TypeParameter> free = FreeTypeVariables.of(List.of(written), LocalScope.EMPTY);
    TypeTerm result = types.resolve(written, LocalScope.EMPTY.withTypes(free));
    List<TypeTerm> arguments =
        result instanceof TypeTerm.Application application ? application.arguments() : List.of();
    TypeTerm resultHead =
        result instanceof TypeTerm.Application application ? application.head() : result;
    if (resultHead instanceof TypeTerm.Broken) {
      reporter.failSilently();
    } else if (!(resultHead instanceof TypeTerm.Constructor type && type.name().equals(head.name()))
        || arguments.size() != head.parameters().size()) {
      reporter.report(
          written.span(),
          "bad-constructor",
          "the result of this constructor must be "
              + Reporter.quote(head.name().text())
              + " with "
              + Reporter.count(head.parameters().size(), "argument"));
    } else if (free.size() != arguments.size()
        || !Lists.all(arguments, TypeTerm.Variable.class::isInstance)) {
      reporter.unsupported(
          written.span(),
          "constructors that refine their type's parameters (GADTs)",
          "the result's arguments must be distinct type variables");
    } else {
      LocalScope scope = LocalScope.EMPTY;
      for (int i = 0; i < free.size(); i++) {
        scope = scope.withType(free.get(i).name(), head.parameters().get(i));
      }
      return constructor(
          syntax,
          FreeTypeVariables.of(Lists.concat(syntax.context(), fieldTypes(syntax)), scope),
          scope);
    }
    return new TypeDeclaration.Constructor(
        syntax,
        List.of(),
        List.of(),
        Lists.map(syntax.fields(), field -> new TypeTerm.Broken(field.span())),
        true);
  }

  private static List<TypeSyntax> fieldTypes(ConstructorSyntax syntax) {
    return Lists.map(syntax.fields(), ConstructorSyntax.FieldDeclaration::type);
  }

  private TypeDeclaration typeClass(Declaration.ClassDeclaration syntax) {
    TypeDeclaration.Head head = head(syntax.name(), types.parameters(syntax.parameters()));
    LocalScope scope = scopeOf(head);
    List<TypeDeclaration.Method> methods = new ArrayList<>();
    for (Declaration.Signature signature : Lists.only(Declaration.Signature.class, syntax.body())) {
      signature
          .names()
          .forEach(
              name ->
                  methods.add(
                      new TypeDeclaration.Method(name, types.signature(signature.type(), scope))));
    }
    return new TypeDeclaration.OfClass(
        head,
        syntax,
        types.resolveAll(syntax.context(), scope),
        Lists.map(
            syntax.dependencies(),
            each ->
                new TypeInfo.Dependency(positions(each.from(), head), positions(each.to(), head))),
        methods);
  }

  private List<Integer> positions(List<Identifier> names, TypeDeclaration.Head head) {
    List<TypeTerm> resolved =
        types.resolveAll(
            Lists.map(names, name -> new TypeSyntax.Variable(name.span(), name)), scopeOf(head));
    return Lists.map(
        Lists.only(TypeTerm.Variable.class, resolved),
        variable -> head.parameters().indexOf(variable.parameter()));
  }
}
