package io.hmflow.infer.resolve;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.Name;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.module.ExportedValue;
import io.hmflow.infer.module.Fixity;
import io.hmflow.infer.module.ValueRole;
import io.hmflow.infer.module.WiredIn;
import io.hmflow.infer.scope.TopLevelScope;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.Terms;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import io.hmflow.syntax.tree.ModuleSyntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The parts of resolution for one module, wired together, and the look-up of value names. */
public final class Resolver {
  /** What a name means as an expression, and how it groups as an operator. */
  record Occurrence(Term term, Fixity fixity) {}

  private final ModuleSyntax module;
  private final TopLevelScope topLevel;
  private final Environment environment;
  private final Reporter reporter;
  private final boolean marksExpressions;
  private final Map<Binder, Runnable> topLevelUses = new HashMap<>();
  private final Set<Span> recordWildcards = new HashSet<>();

  public Resolver(
      ModuleSyntax module,
      TopLevelScope topLevel,
      Environment environment,
      Reporter reporter,
      boolean marksExpressions) {
    this.module = module;
    this.topLevel = topLevel;
    this.environment = environment;
    this.reporter = reporter;
    this.marksExpressions = marksExpressions;
  }

  public TypeResolver types() {
    return new TypeResolver(this);
  }

  public EquationResolver equations() {
    return new EquationResolver(this);
  }

  public TopLevelScope topLevel() {
    return topLevel;
  }

  public boolean has(Extension extension) {
    return module.has(extension);
  }

  ExpressionResolver expressions() {
    return new ExpressionResolver(this);
  }

  StatementResolver statements() {
    return new StatementResolver(this);
  }

  RecordResolver records() {
    return new RecordResolver(this);
  }

  Environment environment() {
    return environment;
  }

  Reporter reporter() {
    return reporter;
  }

  /** A term that the user wrote. */
  Term written(Term term) {
    return written(term.span(), term);
  }

  /** A term for what the user wrote at that place, which may be wider than its own. */
  Term written(Span span, Term term) {
    return marksExpressions ? new Term.Marked(span, term) : term;
  }

  /** Notes the {@code ..} of a record pattern: the user wrote none of the names at that place. */
  void noteRecordWildcard(Span dots) {
    recordWildcards.add(dots);
  }

  Binder.Local localBinder(Identifier name) {
    return recordWildcards.contains(name.span())
        ? new Binder.Local(name.text())
        : new Binder.Local(name.text(), name.span());
  }

  /** Runs the action at each later use of a top-level binding. */
  void onUse(Binder binder, Runnable action) {
    topLevelUses.put(binder, action);
  }

  /** A variable or constructor, at a span that may include its parentheses. */
  Occurrence occurrence(Identifier name, Span span, LocalScope scope) {
    if (name.isConstructor()) {
      return constructorOccurrence(name, span);
    }
    LocalScope.Entry local = scope.variable(name);
    if (local != null) {
      local.onUse().run();
      return new Occurrence(written(new Term.Variable(span, local.binder())), local.fixity());
    }
    Optional<ExportedValue> found = topLevel.value(name, scope.variableNames());
    if (found.isEmpty()) {
      return new Occurrence(new Term.Broken(span), Fixity.DEFAULT);
    }
    return globalOccurrence(found.get().name(), span);
  }

  private Occurrence globalOccurrence(Name name, Span span) {
    return new Occurrence(written(useOf(name, span)), environment.fixity(name));
  }

  /** A use of a top-level binding. */
  Term useOf(Name name, Span span) {
    Binder global = new Binder.Global(name);
    topLevelUses.getOrDefault(global, () -> {}).run();
    return new Term.Variable(span, global);
  }

  /** The pattern synonym that a name means, if it means one. */
  Optional<ExportedValue> patternSynonym(Identifier name) {
    List<ExportedValue> found = topLevel.valuesCalled(name);
    return found.size() == 1 && found.get(0).role().isPattern()
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  /** How a constructor or a pattern synonym groups in a pattern. */
  Fixity fixityInPattern(Identifier name) {
    return patternSynonym(name)
        .map(synonym -> environment.fixity(synonym.name()))
        .orElseGet(() -> constructorOccurrence(name, name.span()).fixity());
  }

  private Occurrence constructorOccurrence(Identifier name, Span span) {
    Optional<Box> box = box(name);
    if (box.isPresent()) {
      return new Occurrence(written(box.get().boxing(new Terms(span))), Fixity.DEFAULT);
    }
    ExportedValue synonym = patternSynonym(name).orElse(null);
    if (synonym != null && synonym.role() == ValueRole.PATTERN) {
      return globalOccurrence(synonym.name(), span);
    }
    if (synonym != null) {
      reporter.report(
          span,
          "bad-constructor",
          "the pattern synonym " + Reporter.quote(name) + " can match a value, but not build one");
      return new Occurrence(new Term.Broken(span), environment.fixity(synonym.name()));
    }
    return constructor(name)
        .map(
            found ->
                new Occurrence(
                    written(new Term.Constructor(span, found.name())),
                    environment.fixity(found.name())))
        .orElse(new Occurrence(new Term.Broken(span), Fixity.DEFAULT));
  }

  /** What {@code I#} or one of its like means, unless the program has its own. */
  Optional<Box> box(Identifier name) {
    return WiredIn.boxOf(name.text())
        .filter(type -> topLevel.valuesCalled(name).isEmpty())
        .map(Box::new);
  }

  /** The constructor that a name means; empty after an error. */
  Optional<DataConstructor> constructor(Identifier name) {
    if (patternSynonym(name).isPresent()) {
      reporter.unsupported(name.span(), "record syntax with a pattern synonym");
      return Optional.empty();
    }
    Optional<Name> found =
        isBuiltIn(name)
            ? Optional.of(new Name("", name.text()))
            : topLevel.value(name, List.of()).map(ExportedValue::name);
    return found.flatMap(environment::constructor);
  }

  static boolean isBuiltIn(Identifier name) {
    String text = name.text();
    return text.startsWith("(") || text.equals("[]") || text.equals(":") || text.equals("->");
  }

  /** The fixity that a declaration gives. */
  public static Fixity fixityOf(Declaration.Fixity declaration) {
    Fixity.Associativity associativity =
        switch (declaration.associativity()) {
          case LEFT -> Fixity.Associativity.LEFT;
          case RIGHT -> Fixity.Associativity.RIGHT;
          case NONE -> Fixity.Associativity.NONE;
        };
    return new Fixity(associativity, declaration.precedence());
  }
}
