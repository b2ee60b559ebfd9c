package io.hmflow.infer.elaborate;

import io.hmflow.core.Builtins;
import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.Literal;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.core.Variable;
import io.hmflow.infer.constraints.Dictionary;
import io.hmflow.infer.constraints.Proof;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.Rigid;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Writes one top-level binding. A binder gets a new id each time that it is written, and stands for
 * that id until the next time; so a piece that is written twice shares no id with itself.
 */
public final class CoreWriter {
  private final ModuleWriter module;
  private final Name owner;
  private final Freezer freezer = new Freezer();
  private final Map<Binder.Local, Variable> variables = new HashMap<>();
  private final Map<Dictionary, Evidence> dictionaries = new HashMap<>();
  private int nextVariable;
  private int nextDictionary;
  private String enclosingBinding;
  private String enclosingFunction;

  CoreWriter(ModuleWriter module, Name owner) {
    this.module = module;
    this.owner = owner;
    this.enclosingBinding = owner.toString();
    this.enclosingFunction = enclosingBinding;
  }

  public <T> List<T> all(List<Deferred<T>> pieces) {
    return Lists.map(pieces, piece -> piece.write(this));
  }

  public Type type(OpenType type) {
    return freezer.freeze(type);
  }

  public List<Type> types(List<? extends OpenType> types) {
    return freezer.freezeAll(types);
  }

  public List<TypeVariable> bindTypes(List<Rigid> rigids) {
    return freezer.bindAll(rigids);
  }

  /** Writes the variable as that type from now on. */
  public void standFor(Rigid rigid, OpenType type) {
    freezer.standFor(rigid, type(type));
  }

  public List<Evidence.Parameter> bindDictionaries(List<Dictionary> bound) {
    return Lists.map(
        bound,
        dictionary -> {
          Evidence.Parameter parameter =
              new Evidence.Parameter(nextDictionary++, freezer.freeze(dictionary.constraint()));
          dictionaries.put(dictionary, parameter);
          return parameter;
        });
  }

  /** Writes the dictionary as that proof from now on. */
  public void standFor(Dictionary dictionary, Proof proof) {
    dictionaries.put(dictionary, evidence(proof));
  }

  public List<Evidence> evidence(List<? extends Proof> proofs) {
    return Lists.map(proofs, this::evidence);
  }

  private Evidence evidence(Proof proof) {
    return EvidenceWriter.write(proof, freezer, dictionaries);
  }

  public Variable bind(Binder.Local local) {
    Variable variable = new Variable(nextVariable++, local.text(), local.place());
    variables.put(local, variable);
    return variable;
  }

  public Variable temporary(String name) {
    return new Variable(nextVariable++, name, Optional.empty());
  }

  public Variable variable(Binder.Local local) {
    return Objects.requireNonNull(variables.get(local));
  }

  /** A use of a top-level or {@code let} binding. */
  public Expr use(Binder binder, List<Type> typeArguments, List<Evidence> evidence) {
    return binder instanceof Binder.Global global
        ? new Expr.Global(global.name(), typeArguments, evidence)
        : new Expr.LetBound(variable((Binder.Local) binder), typeArguments, evidence);
  }

  public List<LocalBinding> localBindings(List<CheckedBinding> bindings) {
    List<Variable> bound = Lists.map(bindings, binding -> bind((Binder.Local) binding.binder()));
    return Lists.zip(bindings, bound, this::localBinding);
  }

  private LocalBinding localBinding(CheckedBinding binding, Variable variable) {
    String outerBinding = enclosingBinding;
    String outerFunction = enclosingFunction;
    enclosingBinding = outerBinding + "." + variable.name();
    enclosingFunction = binding.isFunction() ? enclosingBinding : outerFunction;
    Definition definition = definition(binding, variable.id());
    enclosingBinding = outerBinding;
    enclosingFunction = outerFunction;
    return new LocalBinding(variable, definition);
  }

  Definition definition(CheckedBinding binding, int variable) {
    Definition definition = binding.definition().write(this);
    binding
        .reportedAs()
        .ifPresent(
            kind ->
                module.reported.add(
                    new SourceMap.BindingInfo(
                        enclosingBinding,
                        kind,
                        definition.signature(),
                        binding.span(),
                        owner,
                        variable)));
    return definition;
  }

  /** A label named after the enclosing binding and then the role, if there is one. */
  public int label(SourceMap.LabelKind kind, String role, Span span) {
    String name = role.isEmpty() ? enclosingBinding : enclosingBinding + "." + role;
    return label(kind, name, span, Optional.empty());
  }

  public int label(SourceMap.LabelKind kind, String name, Span span, Optional<Name> constructor) {
    module.labels.add(new SourceMap.LabelInfo(kind, name, span, owner, constructor));
    return module.labels.size() - 1;
  }

  public int constructorLabel(Name constructor, Span span) {
    return label(
        SourceMap.LabelKind.CONSTRUCTOR, constructor.text(), span, Optional.of(constructor));
  }

  /**
   * A function of this type's first parameters, if any; its body is built from them and the type
   * that is left.
   */
  public Expr curried(Type type, int arity, int label, BiFunction<List<Expr>, Type, Expr> body) {
    List<Expr.Parameter> parameters = new ArrayList<>();
    Type rest = type;
    while (parameters.size() < arity) {
      List<Type> arrow = ((Type.Constructed) rest).arguments();
      parameters.add(new Expr.Parameter(temporary("argument"), arrow.get(0)));
      rest = arrow.get(1);
    }
    Expr result = body.apply(Lists.map(parameters, each -> new Expr.Local(each.variable())), rest);
    return arity == 0 ? result : new Expr.Lambda(List.copyOf(parameters), result, label);
  }

  public Expr constant(Literal value, Span span) {
    int label = label(SourceMap.LabelKind.LITERAL, Constants.show(value), span, Optional.empty());
    return new Expr.Constant(value, value.type(), label);
  }

  public Expr list(Type elementType, List<Expr> elements, Span span) {
    return new Expr.ListOf(
        elementType,
        elements,
        constructorLabel(Builtins.CONS, span),
        constructorLabel(Builtins.NIL, span));
  }

  public int call(
      Span span, Span callee, String calleeText, SourceMap.CallKind kind, boolean isImplicit) {
    module.calls.add(
        new SourceMap.CallInfo(
            span, callee, calleeText, owner, enclosingFunction, kind, isImplicit));
    return module.calls.size() - 1;
  }

  public Expr marked(Span span, OpenType type, Deferred<Expr> expression) {
    int point = module.points.size();
    module.points.add(new SourceMap.PointInfo(span, type(type), owner));
    return new Expr.Marked(point, expression.write(this));
  }
}
