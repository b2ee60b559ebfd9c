package io.hmflow.infer.typing;

import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.Generalizer;
import io.hmflow.infer.constraints.Solver;
import io.hmflow.infer.constraints.TypeErrors;
import io.hmflow.infer.constraints.TypeableInstances;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.environment.InstanceTable;
import io.hmflow.infer.kinds.KindChecker;
import io.hmflow.infer.kinds.TypeTranslator;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.types.SizeBudget;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The parts of inference for one module, wired together. */
public final class Typing {
  private final Context context;
  private final InstanceTable instances;
  private final TypeableInstances typeable;
  private final Solver solver;
  private final Generalizer generalizer;
  private final TypeTranslator types;
  private final ValueTable values;
  private final Set<Extension> extensions;

  public Typing(
      Environment environment,
      InstanceTable instances,
      Reporter reporter,
      Set<Extension> extensions,
      Span module) {
    this.context = new Context(environment, reporter, module);
    this.instances = instances;
    this.typeable = new TypeableInstances(environment);
    this.solver = new Solver(context, instances, typeable);
    this.generalizer =
        new Generalizer(context, solver, extensions.contains(Extension.FLEXIBLE_CONTEXTS));
    this.types =
        new TypeTranslator(
            context,
            new KindChecker(environment, reporter, extensions.contains(Extension.POLY_KINDS)),
            extensions.contains(Extension.ALLOW_AMBIGUOUS_TYPES));
    this.values = new ValueTable(environment, reporter);
    this.extensions = extensions;
  }

  public Context context() {
    return context;
  }

  public Environment environment() {
    return context.environment();
  }

  public Reporter reporter() {
    return context.reporter();
  }

  public InstanceTable instances() {
    return instances;
  }

  public TypeableInstances typeable() {
    return typeable;
  }

  public Solver solver() {
    return solver;
  }

  public Generalizer generalizer() {
    return generalizer;
  }

  public TypeTranslator types() {
    return types;
  }

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }

  public TermRules terms() {
    return new TermRules(this);
  }

  public BindingRules bindings() {
    return new BindingRules(this);
  }

  ApplicationRules applications() {
    return new ApplicationRules(this);
  }

  FunctionRules functions() {
    return new FunctionRules(this);
  }

  PatternRules patterns() {
    return new PatternRules(this);
  }

  LiteralRules literals() {
    return new LiteralRules(this);
  }

  ValueTable values() {
    return values;
  }

  /**
   * Runs a check, or reports at this place that a type grew too large for it. Inference can go on
   * in either case.
   */
  public <T> Optional<T> withinSizeLimit(Span span, Supplier<T> check) {
    Context.Scope outer = context.scope();
    int mark = context.mark();
    try {
      return Optional.of(check.get());
    } catch (SizeBudget.Exceeded e) {
      context.restore(outer);
      context.takeWantedSince(Math.min(mark, context.mark()));
      new TypeErrors(reporter()).tooLarge(span);
      return Optional.empty();
    }
  }
}
