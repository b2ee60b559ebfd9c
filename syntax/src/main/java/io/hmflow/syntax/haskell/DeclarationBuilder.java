package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser;
import io.hmflow.syntax.grammar.HaskellParser.ClassItemContext;
import io.hmflow.syntax.grammar.HaskellParser.DataItemContext;
import io.hmflow.syntax.grammar.HaskellParser.DefaultItemContext;
import io.hmflow.syntax.grammar.HaskellParser.DependencyContext;
import io.hmflow.syntax.grammar.HaskellParser.DerivingClauseContext;
import io.hmflow.syntax.grammar.HaskellParser.DerivingItemContext;
import io.hmflow.syntax.grammar.HaskellParser.ForeignItemContext;
import io.hmflow.syntax.grammar.HaskellParser.ForeignWordContext;
import io.hmflow.syntax.grammar.HaskellParser.InstanceHeadContext;
import io.hmflow.syntax.grammar.HaskellParser.InstanceItemContext;
import io.hmflow.syntax.grammar.HaskellParser.PatternItemContext;
import io.hmflow.syntax.grammar.HaskellParser.StrategyContext;
import io.hmflow.syntax.grammar.HaskellParser.TopItemContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeContext;
import io.hmflow.syntax.grammar.HaskellParser.TypeItemContext;
import io.hmflow.syntax.grammar.HaskellParser.ValueItemContext;
import io.hmflow.syntax.tree.ConstructorSyntax;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Deriving;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.InstanceHead;
import io.hmflow.syntax.tree.TypeBinder;
import io.hmflow.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the declarations that can stand only at the top level. */
final class DeclarationBuilder {
  private final Reporter reporter;
  private final TypeBuilder types;
  private final ConstructorBuilder constructors;
  private final BindingBuilder bindings;
  private final PatternSynonymBuilder patternSynonyms;

  DeclarationBuilder(Reporter reporter) {
    this.reporter = reporter;
    types = new TypeBuilder(reporter);
    constructors = new ConstructorBuilder(reporter, types);
    ExpressionBuilder expressions = new ExpressionBuilder(reporter, types);
    bindings = expressions.bindings();
    patternSynonyms = new PatternSynonymBuilder(reporter, types, expressions);
  }

  void add(TopItemContext item, DeclarationList declarations) {
    if (item instanceof ValueItemContext value) {
      bindings.add(value.value, declarations);
    } else if (!(item instanceof TypeItemContext type && type.role != null)) {
      // A role annotation only restricts coercions.
      declarations.add(declaration(item, Tokens.span(item)));
    }
  }

  private Declaration declaration(TopItemContext item, Span span) {
    if (item instanceof DataItemContext data) {
      return data(span, data);
    }
    if (item instanceof TypeItemContext type) {
      return synonymOrKindSignature(span, type);
    }
    if (item instanceof ClassItemContext typeClass) {
      return typeClass(span, typeClass);
    }
    if (item instanceof InstanceItemContext instance) {
      return instance(span, instance);
    }
    if (item instanceof DerivingItemContext deriving) {
      reporter.require(
          Extension.STANDALONE_DERIVING, Tokens.span(item.start), "'deriving instance'");
      return new Declaration.StandaloneDeriving(
          span, strategy(deriving.how), instanceHead(deriving.head));
    }
    if (item instanceof PatternItemContext pattern) {
      return patternSynonyms.build(span, pattern);
    }
    if (item instanceof DefaultItemContext defaults) {
      List<TypeSyntax> listed = new ArrayList<>();
      for (TypeContext type : defaults.types) {
        listed.add(types.type(type));
      }
      return new Declaration.Default(span, List.copyOf(listed));
    }
    return foreign(span, (ForeignItemContext) item);
  }

  private Declaration data(Span span, DataItemContext data) {
    Head head = Head.of(types.type(data.head));
    List<ConstructorSyntax> built = constructors.all(data);
    boolean isNewtype = data.sort.getType() == HaskellParser.NEWTYPE;
    if (isNewtype && (built.size() != 1 || built.get(0).fields().size() != 1)) {
      throw new SyntaxException(
          span,
          "a newtype has exactly one constructor, with exactly one field",
          "use 'data' for any other shape");
    }
    List<Deriving> deriving = new ArrayList<>();
    for (DerivingClauseContext clause : data.clauses) {
      Deriving.Strategy strategy = strategy(clause.how);
      for (TypeSyntax derivedClass : TypeBuilder.constraints(types.atom(clause.classes))) {
        deriving.add(new Deriving(strategy, derivedClass));
      }
    }
    return new Declaration.Data(
        span,
        isNewtype,
        head.context(),
        Tokens.binder(head.name()),
        head.parameters(),
        types.kind(data.kind),
        built,
        List.copyOf(deriving));
  }

  private Deriving.Strategy strategy(StrategyContext strategy) {
    if (strategy.word == null) {
      return Deriving.Strategy.UNSPECIFIED;
    }
    reporter.require(
        Extension.DERIVING_STRATEGIES, Tokens.span(strategy.word), "a deriving strategy");
    return switch (strategy.word.getType()) {
      case HaskellParser.STOCK -> Deriving.Strategy.STOCK;
      case HaskellParser.NEWTYPE -> Deriving.Strategy.NEWTYPE;
      default -> Deriving.Strategy.ANYCLASS;
    };
  }

  private Declaration synonymOrKindSignature(Span span, TypeItemContext item) {
    Head head = Head.of(types.type(item.head));
    if (!head.context().isEmpty()) {
      throw new SyntaxException(Tokens.span(item.head), "a type synonym cannot have a context");
    }
    if (item.kind != null) {
      reporter.require(Extension.STANDALONE_KIND_SIGNATURES, span, "a kind signature on its own");
      return new Declaration.KindSignature(span, Tokens.binder(head.name()), types.type(item.kind));
    }
    return new Declaration.Synonym(
        span, Tokens.binder(head.name()), head.parameters(), types.type(item.body));
  }

  private Declaration typeClass(Span span, ClassItemContext item) {
    Head head = Head.of(types.type(item.head));
    if (head.arguments().size() != 1) {
      reporter.require(
          Extension.MULTI_PARAM_TYPE_CLASSES,
          Tokens.span(item.head),
          "a class with " + head.arguments().size() + " parameters");
    }
    List<Declaration.FunctionalDependency> dependencies = new ArrayList<>();
    for (DependencyContext dependency : item.dependencies) {
      Span place = Tokens.span(dependency);
      reporter.require(Extension.FUNCTIONAL_DEPENDENCIES, place, "a functional dependency");
      dependencies.add(
          new Declaration.FunctionalDependency(
              place, Tokens.identifiers(dependency.from), Tokens.identifiers(dependency.to)));
    }
    return new Declaration.ClassDeclaration(
        span,
        head.context(),
        Tokens.binder(head.name()),
        head.parameters(),
        List.copyOf(dependencies),
        bindings.block(item.body));
  }

  private Declaration instance(Span span, InstanceItemContext item) {
    List<Declaration> body = bindings.block(item.body);
    for (Declaration member : body) {
      if (member instanceof Declaration.Signature) {
        reporter.require(Extension.INSTANCE_SIGS, member.span(), "a signature in an instance");
      }
    }
    return new Declaration.InstanceDeclaration(span, instanceHead(item.head), body);
  }

  private InstanceHead instanceHead(InstanceHeadContext written) {
    TypeSyntax type = types.instanceHead(written.head);
    List<TypeBinder> binders = List.of();
    if (type instanceof TypeSyntax.Forall forall) {
      binders = forall.binders();
      type = forall.body();
    }
    Head head = Head.of(type);
    InstanceHead.Overlap overlap =
        written.overlap == null
            ? InstanceHead.Overlap.UNSPECIFIED
            : InstanceHead.Overlap.valueOf(written.overlap.getText());
    return new InstanceHead(
        Tokens.span(written.head), overlap, binders, head.context(), head.name(), head.arguments());
  }

  private Declaration foreign(Span span, ForeignItemContext item) {
    reporter.require(
        Extension.FOREIGN_FUNCTION_INTERFACE, Tokens.span(item.start), "a foreign declaration");
    ForeignWordContext last = item.words.get(item.words.size() - 1);
    if (last.word == null) {
      throw new SyntaxException(Tokens.span(last), "expected a name between this and '::'");
    }
    Optional<String> entity = Optional.empty();
    for (ForeignWordContext word : item.words.subList(0, item.words.size() - 1)) {
      if (word.text != null) {
        entity = Optional.of(Tokens.string(word.text));
      } else if (!List.of("safe", "unsafe", "interruptible").contains(word.start.getText())) {
        throw new SyntaxException(
            Tokens.span(word), "expected 'safe', 'unsafe' or a string before the name");
      }
    }
    Identifier name = Tokens.identifier(last.word.token);
    TypeSyntax type = types.type(item.signature);
    return item.direction.getType() == HaskellParser.EXPORT
        ? new Declaration.ForeignExport(span, name, type)
        : new Declaration.ForeignImport(
            span, item.convention.getText(), entity, Tokens.variableBinder(name), type);
  }
}
