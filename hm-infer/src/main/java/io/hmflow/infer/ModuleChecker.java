package io.hmflow.infer;

import io.hmflow.core.Builtins;
import io.hmflow.core.CoreModule;
import io.hmflow.core.Kind;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.TopBinding;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.Defaulting;
import io.hmflow.infer.constraints.TypeErrors;
import io.hmflow.infer.constraints.UnsolvedErrors;
import io.hmflow.infer.declarations.Selectors;
import io.hmflow.infer.declarations.TypeDeclaration;
import io.hmflow.infer.declarations.TypeDeclarations;
import io.hmflow.infer.declarations.TypeNames;
import io.hmflow.infer.deriving.DerivedInstances;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.ModuleWriter;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.environment.InstanceTable;
import io.hmflow.infer.instances.GeneratedInstances;
import io.hmflow.infer.instances.InstanceHeads;
import io.hmflow.infer.instances.InstanceSource;
import io.hmflow.infer.instances.MethodChecker;
import io.hmflow.infer.instances.Superclasses;
import io.hmflow.infer.instances.WrittenMethods;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.ModuleInterface;
import io.hmflow.infer.module.ValueInfo;
import io.hmflow.infer.module.ValueRole;
import io.hmflow.infer.resolve.LocalScope;
import io.hmflow.infer.resolve.Resolver;
import io.hmflow.infer.resolve.TopLevelBlock;
import io.hmflow.infer.scope.Exports;
import io.hmflow.infer.scope.Imports;
import io.hmflow.infer.scope.TopLevelScope;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Bindings;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.SizeBudget;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Runs the phases over one Haskell module. Each goes on after errors, to find the independent ones.
 */
final class ModuleChecker {
  private static final Name MAIN = new Name("Main", "main");

  private final ModuleSyntax module;
  private final CheckOptions options;
  private final Reporter reporter = new Reporter();
  private final Environment environment;
  private final Imports imports;
  private final TopLevelScope scope;
  private final Resolver resolver;
  private final Typing typing;
  private final InstanceHeads heads;
  private final GeneratedInstances generated;

  ModuleChecker(
      ModuleSyntax module,
      Function<String, Optional<ModuleInterface>> interfaces,
      CheckOptions options) {
    this.module = module;
    this.options = options;
    this.environment = new Environment(module.name().text(), interfaces);
    this.imports = new Imports(HaskellChecker.effectiveImports(module), environment, reporter);
    this.scope = new TopLevelScope(environment.module(), imports, reporter);
    this.resolver = new Resolver(module, scope, environment, reporter, options.marksExpressions());
    InstanceTable instances = new InstanceTable(environment, imports.orphanModules());
    this.typing = new Typing(environment, instances, reporter, module.extensions(), module.span());
    this.heads = new InstanceHeads(typing, resolver);
    this.generated = new GeneratedInstances(typing);
  }

  /** A binding recovers from a type that is too large; anywhere else, one ends the check. */
  CheckedModule check() {
    try {
      return runPhases();
    } catch (SizeBudget.Exceeded e) {
      new TypeErrors(reporter).tooLarge(typing.context().declaration());
      return new CheckedModule(
          reporter.diagnostics(),
          ModuleInterface.lost(environment.module()),
          Optional.empty(),
          List.of());
    }
  }

  private CheckedModule runPhases() {
    TypeNames names = new TypeNames(module, scope, environment, reporter);
    List<TypeDeclaration> types =
        TypeDeclarations.declare(module, names, resolver, typing, options.allowsStubs());
    List<InstanceSource> instances = declareInstances(types);
    // The bodies may need further generated instances, on which the interface must not depend.
    GeneratedInstances.Visible published = generated.snapshot();

    TopLevelBlock variables =
        new TopLevelBlock(resolver, module.declarations(), options.allowsStubs());
    names.checkFixities();
    Exports exports = new Exports(module, scope, reporter);
    Bindings bindings = variables.resolve();

    List<CheckedBinding> checked = new ArrayList<>(typing.bindings().topLevel(bindings));
    checked.addAll(checkMembers(types, instances));
    checkMain(bindings);
    List<Name> foreignExports = checkForeignExports(variables);
    solveRemainingConstraints();
    checked.addAll(generated.methods());

    Optional<CoreModule> core =
        reporter.failures() > 0
            ? Optional.empty()
            : ModuleWriter.write(
                environment.module(), generated.snapshot().declarations(), checked, reporter);
    core = core.filter(this::hasClosedMain);
    ModuleInterface moduleInterface = interfaceOf(exports, published);
    return new CheckedModule(reporter.diagnostics(), moduleInterface, core, foreignExports);
  }

  private List<InstanceSource> declareInstances(List<TypeDeclaration> types) {
    List<InstanceSource> instances = new ArrayList<>();
    List<Declaration.InstanceDeclaration> requests = new ArrayList<>();
    for (Declaration.InstanceDeclaration written :
        declared(Declaration.InstanceDeclaration.class)) {
      if (!options.allowsStubs() && DerivedInstances.isRequest(written, resolver)) {
        requests.add(written);
      } else {
        new WrittenMethods(resolver, typing).instance(written, heads).ifPresent(instances::add);
      }
    }
    instances.addAll(DerivedInstances.declare(module, types, requests, typing, resolver, heads));
    instances.forEach(instance -> Superclasses.prove(instance.name(), instance.span(), typing));
    return instances;
  }

  private List<CheckedBinding> checkMembers(
      List<TypeDeclaration> types, List<InstanceSource> instances) {
    List<CheckedBinding> checked = new ArrayList<>();
    MethodChecker methods = new MethodChecker(typing, options.allowsStubs());
    for (TypeDeclaration type : types) {
      if (type instanceof TypeDeclaration.Data data) {
        checked.addAll(new Selectors(typing).of(data));
      } else if (type instanceof TypeDeclaration.OfClass typeClass) {
        checked.addAll(methods.defaults(typeClass, new WrittenMethods(resolver, typing)));
      }
    }
    instances.forEach(instance -> checked.addAll(methods.methods(instance)));
    return checked;
  }

  /** {@code Main.main} is an {@code IO} action, which may decide a type that is still open. */
  private void checkMain(Bindings bindings) {
    Binder main = new Binder.Global(MAIN);
    for (List<Binding> group : bindings.groups()) {
      for (Binding binding : group) {
        if (Lists.any(binding.variables(), variable -> variable.binder().equals(main))) {
          typing.context().startDeclaration(binding.span());
          typing
              .terms()
              .check(
                  new Term.Variable(binding.span(), main),
                  OpenTypes.of(Builtins.IO, typing.context().fresh()));
        }
      }
    }
  }

  /** Nothing would pass {@code main} its dictionaries, so their methods would seem to be dead. */
  private boolean hasClosedMain(CoreModule core) {
    for (TopBinding binding : core.bindings()) {
      if (binding.name().equals(MAIN) && !binding.definition().dictionaries().isEmpty()) {
        reporter.unsupported(
            binding.span(),
            "a `main` whose type has a class context",
            "give it the signature `main :: IO ()`");
        return false;
      }
    }
    return true;
  }

  private List<Name> checkForeignExports(TopLevelBlock variables) {
    List<Name> exported = new ArrayList<>();
    for (Declaration.ForeignExport export : declared(Declaration.ForeignExport.class)) {
      Term.Annotated use = variables.foreignExport(export);
      typing.context().startDeclaration(export.span());
      typing.terms().check(use, typing.context().hole());
      if (use.term().unmarked() instanceof Term.Variable variable
          && variable.binder() instanceof Binder.Global global) {
        exported.add(global.name());
      }
    }
    return List.copyOf(exported);
  }

  private void solveRemainingConstraints() {
    Context context = typing.context();
    Defaulting defaulting =
        new Defaulting(
            context, typing.solver(), defaultTypes(), module.has(Extension.EXTENDED_DEFAULT_RULES));
    boolean mayLackInstances =
        !imports.isComplete()
            || heads.hasLostInstances()
            || Lists.any(
                declared(Declaration.Unparsed.class),
                each -> each.values().isEmpty() && each.types().isEmpty());
    new UnsolvedErrors(reporter, typing.solver(), mayLackInstances)
        .report(defaulting.solve(context.takeWantedSince(0)));
  }

  private List<OpenType> defaultTypes() {
    List<Declaration.Default> declarations = declared(Declaration.Default.class);
    if (declarations.isEmpty()) {
      return module.has(Extension.OVERLOADED_STRINGS)
          ? Defaulting.WITH_STRING
          : Defaulting.STANDARD;
    }
    Lists.from(declarations, 1)
        .forEach(
            extra ->
                reporter.report(
                    extra.span(), "duplicate", "a module has at most one default declaration"));
    return Lists.map(
        resolver.types().resolveAll(declarations.get(0).types(), LocalScope.EMPTY),
        type -> typing.types().typeArgument(type, Kind.TYPE));
  }

  private ModuleInterface interfaceOf(Exports exports, GeneratedInstances.Visible published) {
    SortedMap<String, ValueInfo> values = new TreeMap<>(environment.ownValues());
    for (ExportedValue value : exports.values()) {
      if (value.role() != ValueRole.FIELD && value.name().module().equals(environment.module())) {
        for (Name name : value.bindings()) {
          typing.bindings().infoOf(name).ifPresent(info -> values.put(name.text(), info));
        }
      }
    }
    return new ModuleInterface(
        environment.module(),
        exports.values(),
        exports.types(),
        Collections.unmodifiableSortedMap(values),
        environment.ownTypes(),
        environment.ownFixities(),
        published.declarations(),
        published.overlaps(),
        published.orphanModules(),
        reporter.failures() > 0,
        imports.isComplete()
            && exports.isComplete()
            && !heads.hasLostInstances()
            && declared(Declaration.Unparsed.class).isEmpty());
  }

  private <T> List<T> declared(Class<T> sort) {
    return Lists.only(sort, module.declarations());
  }
}
