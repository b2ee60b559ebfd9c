package io.hmflow.infer.declarations;

import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.TypeVariable;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.kinds.KindChecker;
import io.hmflow.infer.kinds.OpenKind;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.resolve.Resolver;
import io.hmflow.infer.support.Components;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Infers the kinds of a module's types and classes, and declares them, one recursive group at a
 * time.
 */
public final class TypeDeclarations {
  private final Typing typing;
  private final Environment environment;
  private final KindChecker kinds;
  private final boolean allowsStubs;

  private TypeDeclarations(Typing typing, boolean allowsStubs) {
    this.typing = typing;
    this.environment = typing.environment();
    this.kinds = typing.types().kinds();
    this.allowsStubs = allowsStubs;
  }

  /** Adds the types and classes to the environment, and gives them in source order. */
  public static List<TypeDeclaration> declare(
      ModuleSyntax module, TypeNames names, Resolver resolver, Typing typing, boolean allowsStubs) {
    List<TypeDeclaration> all =
        Lists.map(
            names.defined(),
            new DeclarationResolver(resolver, typing, module.declarations())::resolve);
    inDependencyOrder(all).forEach(new TypeDeclarations(typing, allowsStubs)::declareGroup);
    return all;
  }

  private void declareGroup(List<TypeDeclaration> group) {
    List<OpenKind> results = Lists.map(group, this::beginKind);
    for (int i = 0; i < group.size(); i++) {
      typing.context().startDeclaration(group.get(i).head().span());
      checkKinds(group.get(i), results.get(i));
    }
    Map<Name, Kind> inferred = new HashMap<>();
    group.forEach(
        declaration ->
            inferred.put(declaration.head().name(), kinds.finish(declaration.head().name())));
    Function<TypeDeclaration, Kind> kindOf =
        declaration -> Objects.requireNonNull(inferred.get(declaration.head().name()));

    // Synonyms may mention the group's types and classes, whose parts may mention the synonyms.
    List<TypeDeclaration.Data> dataTypes = Lists.only(TypeDeclaration.Data.class, group);
    List<TypeDeclaration.OfClass> classes = Lists.only(TypeDeclaration.OfClass.class, group);
    dataTypes.forEach(
        data -> environment.declare(data.head().name(), new TypeInfo.Data(kindOf.apply(data))));
    classes.forEach(
        each -> environment.declare(each.head().name(), classInfo(each, kindOf.apply(each))));
    for (List<TypeDeclaration.Synonym> cycle :
        inDependencyOrder(Lists.only(TypeDeclaration.Synonym.class, group))) {
      declareSynonym(cycle, kindOf.apply(cycle.get(0)));
    }
    dataTypes.forEach(new DataDeclarations(typing)::declare);
    new ClassDeclarations(typing).declare(classes);
  }

  private OpenKind beginKind(TypeDeclaration declaration) {
    OpenKind result = OpenKind.Basic.TYPE;
    if (declaration instanceof TypeDeclaration.Synonym) {
      result = new OpenKind.Variable();
    } else if (declaration instanceof TypeDeclaration.OfClass) {
      result = OpenKind.Basic.CONSTRAINT;
    }
    kinds.begin(declaration.head().name(), declaration.head().parameters(), result);
    return result;
  }

  private void checkKinds(TypeDeclaration declaration, OpenKind result) {
    if (declaration instanceof TypeDeclaration.Data data) {
      for (TypeDeclaration.Constructor constructor : data.constructors()) {
        kinds.checkContext(constructor.context());
        constructor.fields().forEach(field -> kinds.check(field, OpenKind.Basic.TYPE));
      }
    } else if (declaration instanceof TypeDeclaration.OfClass typeClass) {
      kinds.checkContext(typeClass.superclasses());
      typeClass
          .methods()
          .forEach(method -> kinds.check(method.signature().type(), OpenKind.Basic.TYPE));
    } else {
      kinds.check(((TypeDeclaration.Synonym) declaration).body(), result);
    }
  }

  /** The real class behind a stub may have a default for any method. */
  private TypeInfo classInfo(TypeDeclaration.OfClass typeClass, Kind kind) {
    Set<String> defined =
        new HashSet<>(
            Lists.map(
                Lists.only(Declaration.FunctionBinding.class, typeClass.syntax().body()),
                each -> each.name().text()));
    List<TypeDeclaration.Method> methods = typeClass.methods();
    List<Integer> defaults =
        Lists.filter(
            Lists.generate(methods.size(), i -> i),
            i -> allowsStubs || defined.contains(methods.get(i).name().text()));
    return new TypeInfo.OfClass(kind, typeClass.dependencies(), defaults);
  }

  /** A synonym with an error is not declared, which makes it the broken type. */
  private void declareSynonym(List<TypeDeclaration.Synonym> cycle, Kind kind) {
    TypeDeclaration.Synonym synonym = cycle.get(0);
    TypeDeclaration.Head head = synonym.head();
    if (cycle.size() > 1 || mentions(synonym).contains(head.name())) {
      typing
          .reporter()
          .report(
              head.span(),
              "cyclic-declaration",
              "the type synonym "
                  + Reporter.quote(head.name().text())
                  + " is defined in terms of itself",
              "only `data` and `newtype` can be recursive");
      return;
    }
    Freezer freezer = new Freezer();
    List<TypeVariable> parameters = freezer.bindAll(typing.types().bind(head.parameters()));
    typing
        .withinSizeLimit(
            head.span(), () -> freezer.freeze(typing.types().translate(synonym.body())))
        .ifPresent(
            body -> environment.declare(head.name(), new TypeInfo.Synonym(kind, parameters, body)));
  }

  private static <T extends TypeDeclaration> List<List<T>> inDependencyOrder(List<T> declarations) {
    return Components.of(declarations, each -> each.head().name(), TypeDeclarations::mentions);
  }

  private static Set<Name> mentions(TypeDeclaration declaration) {
    Set<Name> found = new LinkedHashSet<>();
    declaration.types().forEach(type -> collect(type, found));
    return found;
  }

  private static void collect(TypeTerm type, Set<Name> found) {
    if (type instanceof TypeTerm.Constructor constructor) {
      found.add(constructor.name());
    } else if (type instanceof TypeTerm.Application application) {
      collect(application.head(), found);
      application.arguments().forEach(argument -> collect(argument, found));
    } else if (type instanceof TypeTerm.Forall forall) {
      forall.context().forEach(constraint -> collect(constraint, found));
      collect(forall.body(), found);
    } else if (type instanceof TypeTerm.Kinded kinded) {
      collect(kinded.type(), found);
    }
  }
}
