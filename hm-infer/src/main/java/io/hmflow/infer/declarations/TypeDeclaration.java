package io.hmflow.infer.declarations;

import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.infer.module.TypeInfo;
import io.hmflow.infer.resolve.TypeResolver;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.ConstructorSyntax;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;

/** A declaration of a type or class, with its names resolved. */
public sealed interface TypeDeclaration {
  Head head();

  /** All the types written in it, outside the bodies of its methods and its deriving clauses. */
  List<TypeTerm> types();

  /** What every declaration starts with. */
  record Head(Span span, Name name, List<TypeParameter> parameters) {}

  /** {@code data} or {@code newtype}. */
  record Data(Head head, Declaration.Data syntax, List<Constructor> constructors)
      implements TypeDeclaration {
    @Override
    public List<TypeTerm> types() {
      List<TypeTerm> types = new ArrayList<>();
      constructors.forEach(each -> types.addAll(Lists.concat(each.context(), each.fields())));
      return types;
    }
  }

  /**
   * A constructor, in terms of its declaration's parameters even if it is written in GADT syntax.
   *
   * @param isRefused whether it has an error that makes it unusable
   */
  record Constructor(
      ConstructorSyntax syntax,
      List<TypeParameter> existentials,
      List<TypeTerm> context,
      List<TypeTerm> fields,
      boolean isRefused) {}

  /** {@code type T a = t}. */
  record Synonym(Head head, TypeTerm body) implements TypeDeclaration {
    @Override
    public List<TypeTerm> types() {
      return List.of(body);
    }
  }

  /** A class. */
  record OfClass(
      Head head,
      Declaration.ClassDeclaration syntax,
      List<TypeTerm> superclasses,
      List<TypeInfo.Dependency> dependencies,
      List<Method> methods)
      implements TypeDeclaration {
    @Override
    public List<TypeTerm> types() {
      return Lists.concat(superclasses, Lists.map(methods, method -> method.signature().type()));
    }
  }

  /** A method's signature. */
  record Method(Identifier name, TypeResolver.Signature signature) {}
}
