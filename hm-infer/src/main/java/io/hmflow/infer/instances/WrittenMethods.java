package io.hmflow.infer.instances;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.declarations.TypeDeclaration;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.resolve.LocalScope;
import io.hmflow.infer.resolve.Resolver;
import io.hmflow.infer.resolve.TypeResolver;
import io.hmflow.infer.scope.Duplicates;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.support.Spelling;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves the methods in the body of a class or an instance. */
public final class WrittenMethods {
  private final Resolver resolver;
  private final Typing typing;

  public WrittenMethods(Resolver resolver, Typing typing) {
    this.resolver = resolver;
    this.typing = typing;
  }

  /** Declares a written instance; empty after an error in its head. */
  public Optional<InstanceSource> instance(
      Declaration.InstanceDeclaration syntax, InstanceHeads heads) {
    return heads
        .check(syntax.head())
        .filter(head -> mayBeWritten(head) && heads.declare(head))
        .map(
            head ->
                new InstanceSource(
                    head.name(),
                    head.span(),
                    head.parameters(),
                    true,
                    () -> methods(syntax, head)));
  }

  private boolean mayBeWritten(InstanceHeads.Head head) {
    boolean isTypeable = head.constraint().className().equals(WiredIn.TYPEABLE);
    if (isTypeable) {
      typing
          .reporter()
          .report(
              head.span(),
              "bad-instance",
              "every type is `Typeable`; an instance cannot be written");
    }
    return !isTypeable;
  }

  private Map<String, MethodBody> methods(
      Declaration.InstanceDeclaration syntax, InstanceHeads.Head head) {
    TypeResolver types = resolver.types();
    LocalScope scope = types.scopedBy(head.parameters(), LocalScope.EMPTY);
    Map<String, TypeSyntax> signatures = new HashMap<>();
    for (Declaration.Signature signature : Lists.only(Declaration.Signature.class, syntax.body())) {
      signature.names().forEach(name -> signatures.put(name.text(), signature.type()));
    }
    Map<String, MethodBody> methods = new HashMap<>();
    for (Declaration.FunctionBinding binding :
        bindings(head.constraint().className(), syntax.body())) {
      Optional<TypeResolver.Signature> signature =
          Optional.ofNullable(signatures.get(binding.name().text()))
              .map(type -> types.signature(type, scope));
      Term term =
          resolver
              .equations()
              .function(binding, signature.map(TypeResolver.Signature::bodyScope).orElse(scope));
      methods.put(
          binding.name().text(),
          new MethodBody(term, binding.span(), signature.map(TypeResolver.Signature::type)));
    }
    return methods;
  }

  /** The default methods of a class. */
  Map<String, MethodBody> defaults(TypeDeclaration.OfClass typeClass) {
    Map<String, LocalScope> scopes = new HashMap<>();
    typeClass
        .methods()
        .forEach(method -> scopes.put(method.name().text(), method.signature().bodyScope()));
    Map<String, MethodBody> methods = new HashMap<>();
    for (Declaration.FunctionBinding binding :
        bindings(typeClass.head().name(), typeClass.syntax().body())) {
      LocalScope scope =
          resolver.has(Extension.SCOPED_TYPE_VARIABLES)
              ? scopes.getOrDefault(binding.name().text(), LocalScope.EMPTY)
              : LocalScope.EMPTY;
      methods.put(
          binding.name().text(),
          new MethodBody(
              resolver.equations().function(binding, scope), binding.span(), Optional.empty()));
    }
    return methods;
  }

  /** The bindings of a body that define a method of the class for the first time. */
  private List<Declaration.FunctionBinding> bindings(Name className, List<Declaration> body) {
    Reporter reporter = typing.reporter();
    for (Declaration.PatternBinding binding : Lists.only(Declaration.PatternBinding.class, body)) {
      reporter.report(
          binding.span(), "bad-instance", "a method cannot be defined by a pattern binding");
    }
    List<String> known =
        Lists.map(
            typing.environment().typeClass(className).methods(), method -> method.name().text());
    Duplicates duplicates = new Duplicates(reporter, "defined");
    List<Declaration.FunctionBinding> bindings = new ArrayList<>();
    for (Declaration.FunctionBinding binding :
        Lists.only(Declaration.FunctionBinding.class, body)) {
      Identifier name = binding.name();
      if (!known.contains(name.text())) {
        reporter.report(
            name.span(),
            "unknown-method",
            Reporter.quote(name)
                + " is not a method of the class "
                + Reporter.quote(className.text()),
            Spelling.hint(name.text(), known));
      } else if (duplicates.isFirst(name)) {
        bindings.add(binding);
      }
    }
    return bindings;
  }
}
