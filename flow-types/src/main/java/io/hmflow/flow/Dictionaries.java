package io.hmflow.flow;

import io.hmflow.core.Constraint;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.Substitution;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import io.hmflow.flow.summary.Need;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Layout;
import io.hmflow.flow.types.Rewriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The flow rules for classes, within one top-level binding.
 *
 * <p>A method of a known instance is a use of that instance's binding. A method of a binding's
 * dictionary parameter is a need of that binding; see Note [Needs]. Only a dictionary that is
 * packed in a constructor, or passed to a polymorphic argument, travels as a value: a record of
 * methods.
 *
 * <p>Note [Cycles of needs]. In {@code instance Hit Rock where hit rock x = hit x rock}, the method
 * needs {@code hit} of its argument's dictionary. If that is {@code Rock}'s again, supplying the
 * need raises the same need, or with other instances one at ever larger types. So once a way
 * repeats, it stops instantiating schemes. Each method is used once for the whole unit, as a
 * polymorphic value that takes its dictionaries as values, and there are only so many methods.
 */
final class Dictionaries implements Site.NeedSupplier {
  // Polymorphic recursion can fix ever larger types; past these, a need leaves its types open.
  private static final int MAX_NEEDS_OF_ONE_METHOD = 6;
  private static final int MAX_FIXED_TYPE_SIZE = 64;

  private final Graph graph;
  private final Signatures signatures;
  private final Function<Name, Scheme> schemes;
  private final FixedPoint fixedPoint;
  private final Map<Integer, Unit> parameterOwners = new HashMap<>();
  private final Map<Integer, FlowType> values = new HashMap<>();
  private final Map<InUnit<Name>, FlowType> sharedMethods = new HashMap<>();
  private final Map<InUnit<Evidence>, FlowType> sharedDictionaries = new HashMap<>();
  // Core's ids are not negative, so these clash with none.
  private int lastInventedId;

  private record InUnit<T>(Unit unit, T key) {}

  Dictionaries(
      Graph graph, Signatures signatures, Function<Name, Scheme> schemes, FixedPoint fixedPoint) {
    this.graph = graph;
    this.signatures = signatures;
    this.schemes = schemes;
    this.fixedPoint = fixedPoint;
  }

  void bindParameters(Unit unit) {
    for (Evidence.Parameter parameter : unit.scheme().dictionaries()) {
      parameterOwners.put(parameter.id(), unit);
    }
  }

  void bindValues(List<Evidence.Parameter> parameters, List<FlowType> dictionaries) {
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i).id(), dictionaries.get(i));
    }
  }

  /** The flow type of a use of a top-level binding. */
  FlowType use(Name binding, List<Type> types, List<Evidence> evidence, Origin origin) {
    return new Site(schemes.apply(binding), binding, types, evidence, origin, this).type();
  }

  /** The flow type of a use of a method. */
  FlowType select(Expr.Method method, Origin origin) {
    Evidence dictionary = signatures.reduce(method.dictionary());
    if (dictionary instanceof Evidence.FromInstance known) {
      Instance instance = signatures.declarations().instance(known.instance());
      Name binding = instance.methods().get(method.index());
      List<Type> types = Lists.concat(known.typeArguments(), method.typeArguments());
      List<Evidence> evidence = Lists.concat(known.arguments(), method.evidence());
      return origin.isCyclic()
          ? instantiate(sharedUse(binding, origin.shared()), types, evidence, origin)
          : use(binding, types, evidence, origin);
    }
    Unit owner = parameterOwners.get(rootOf(dictionary).id());
    if (owner != null) {
      return selectNeed(method, dictionary, owner, origin);
    }
    graph.observeSelection(signatures.method(method.className(), method.index()).name());
    FlowType field = contentsOf(valueOf(dictionary)).fields().get(method.index());
    return instantiate(field, method.typeArguments(), method.evidence(), origin);
  }

  /** A top-level binding as a polymorphic value. See Note [Cycles of needs]. */
  private FlowType sharedUse(Name binding, Origin origin) {
    InUnit<Name> key = new InUnit<>(origin.unit(), binding);
    FlowType known = sharedMethods.get(key);
    if (known != null) {
      return known;
    }
    Scheme scheme = schemes.apply(binding);
    List<Constraint> context =
        scheme.dictionaries().stream().map(Evidence.Parameter::constraint).toList();
    Type.Forall signature = new Type.Forall(scheme.typeParameters(), context, scheme.type());
    FlowType.Quantified value = (FlowType.Quantified) origin.unit().spreader().spread(signature);
    sharedMethods.put(key, value);
    Opened opened = open(value, origin.unit());
    graph.flow(use(binding, opened.types(), receive(signature, opened), origin), opened.body());
    return value;
  }

  private FlowType selectNeed(Expr.Method method, Evidence dictionary, Unit owner, Origin origin) {
    if (!method.evidence().isEmpty()) {
      BitSet constrained = signatures.constrainedVariables(method.className(), method.index());
      List<Type> fixed = new ArrayList<>();
      List<Type> open = new ArrayList<>();
      for (int i = 0; i < method.typeArguments().size(); i++) {
        (constrained.get(i) ? fixed : open).add(method.typeArguments().get(i));
      }
      Need need =
          new Need(method.className(), method.index(), dictionary, fixed, method.evidence());
      Unit home = homeOf(need, owner);
      if (home != null) {
        return instantiate(require(home, need), open, List.of(), origin);
      }
    }
    Need need = new Need(method.className(), method.index(), dictionary, List.of(), List.of());
    return instantiate(require(owner, need), method.typeArguments(), method.evidence(), origin);
  }

  private FlowType require(Unit unit, Need need) {
    if (!unit.hasNeed(need)) {
      fixedPoint.invalidate(unit);
    }
    return unit.need(need);
  }

  /** The innermost binding whose dictionaries the need mentions, if its scheme can state it. */
  private @Nullable Unit homeOf(Need need, Unit ownerOfDictionary) {
    Mentioned mentioned = Mentioned.in(need);
    Unit home = ownerOfDictionary;
    for (Evidence.Parameter parameter : mentioned.dictionaries()) {
      Unit owner = parameterOwners.get(parameter.id());
      if (owner == null) {
        return null;
      }
      home = owner.depth() > home.depth() ? owner : home;
    }
    for (TypeVariable variable : mentioned.typeVariables()) {
      Unit quantifier = graph.quantifierOf(variable);
      if (quantifier == null || quantifier.depth() > home.depth()) {
        return null;
      }
    }
    boolean hasRoom =
        mentioned.size() <= MAX_FIXED_TYPE_SIZE
            && home.scheme().needs().stream().filter(need::isOfSameMethod).count()
                < MAX_NEEDS_OF_ONE_METHOD;
    return hasRoom || home.hasNeed(need) ? home : null;
  }

  private FlowType instantiate(
      FlowType method, List<Type> types, List<Evidence> evidence, Origin origin) {
    return instantiateAt(method, origin.unit().spreader().spreadAll(types), evidence, origin);
  }

  /** Uses a polymorphic value, with a spread for each variable. See Note [Inner quantifiers]. */
  FlowType instantiateAt(
      FlowType polymorphic, List<FlowType> shared, List<Evidence> evidence, Origin origin) {
    FlowType.Quantified quantified = (FlowType.Quantified) polymorphic;
    for (int i = 0; i < shared.size(); i++) {
      graph.include(shared.get(i).node(), quantified.binders().get(i).node());
    }
    Rewriter opening = new Rewriter(node -> node).binding(quantified.binders(), shared);
    pass(evidence, opening.rewriteAll(quantified.dictionaries()), origin);
    return opening.rewrite(quantified.body());
  }

  /** Passes dictionaries as values. */
  void pass(List<Evidence> evidence, List<FlowType> targets, Origin origin) {
    for (int i = 0; i < evidence.size(); i++) {
      graph.flow(pack(evidence.get(i), origin), targets.get(i));
    }
  }

  /** The dictionary as a value. */
  FlowType pack(Evidence unreduced, Origin origin) {
    Evidence evidence = signatures.reduce(unreduced);
    if (!(evidence instanceof Evidence.FromInstance) && values.containsKey(rootOf(evidence).id())) {
      return valueOf(evidence);
    }
    InUnit<Evidence> key = new InUnit<>(origin.unit(), evidence);
    FlowType inProgress =
        origin.isCyclic() ? sharedDictionaries.get(key) : origin.alreadyPacking(evidence);
    if (inProgress != null) {
      return inProgress;
    }
    Constraint constraint = signatures.constraintOf(evidence);
    Name className = constraint.className();
    FlowType dictionary = origin.unit().spreader().dictionary(constraint);
    if (origin.isCyclic()) {
      sharedDictionaries.put(key, dictionary);
    }
    Layout.Shape contents = contentsOf(dictionary);
    for (int i = 0; i < contents.dictionaries().size(); i++) {
      FlowType superclass = pack(new Evidence.Superclass(evidence, className, i), origin);
      graph.flow(superclass, contents.dictionaries().get(i));
    }
    for (int i = 0; i < contents.fields().size(); i++) {
      supply(
          new Need(className, i, evidence, List.of(), List.of()),
          (FlowType.Quantified) contents.fields().get(i),
          origin.filling(evidence, dictionary, signatures.method(className, i).name()));
    }
    return dictionary;
  }

  /** Selects the method at new, opaque types for all that the need leaves open. */
  @Override
  public void supply(Need need, FlowType.Quantified wanted, Origin origin) {
    Opened opened = open(wanted, origin.unit());
    List<Evidence> evidence =
        wanted.dictionaries().isEmpty()
            ? need.evidence()
            : receive(signatures.typeOf(need), opened);
    Expr.Method method =
        new Expr.Method(
            need.className(),
            need.method(),
            need.dictionary(),
            ownTypes(need, opened.types()),
            evidence);
    graph.flow(select(method, origin.supplying(need)), opened.body());
  }

  /** A polymorphic flow type as the code behind it sees it: at new, opaque types. */
  private record Opened(List<Type> types, List<FlowType> dictionaries, FlowType body) {}

  private Opened open(FlowType.Quantified polymorphic, Unit unit) {
    List<Type> types = new ArrayList<>();
    List<FlowType> opaque = new ArrayList<>();
    for (FlowType.Binder binder : polymorphic.binders()) {
      TypeVariable variable = new TypeVariable(--lastInventedId, binder.variable().name());
      types.add(Type.of(variable));
      opaque.add(opaqueLeaf(variable, binder.node(), unit));
    }
    Rewriter opening = new Rewriter(node -> node).binding(polymorphic.binders(), opaque);
    return new Opened(
        types, opening.rewriteAll(polymorphic.dictionaries()), opening.rewrite(polymorphic.body()));
  }

  /** A leaf for a variable that no scheme quantifies; it has the values that its binder is told. */
  FlowType opaqueLeaf(TypeVariable variable, int binderNode, Unit unit) {
    int node = unit.newNode();
    graph.include(binderNode, node);
    return new FlowType.Leaf(variable, node, List.of());
  }

  /** Evidence for the dictionaries that the user of a polymorphic value passes to it. */
  private List<Evidence> receive(Type.Forall signature, Opened opened) {
    Substitution atOpaque = Substitution.of(signature.variables(), opened.types());
    List<Evidence.Parameter> parameters = new ArrayList<>();
    for (Constraint constraint : signature.context()) {
      parameters.add(new Evidence.Parameter(--lastInventedId, atOpaque.apply(constraint)));
    }
    bindValues(parameters, opened.dictionaries());
    return List.copyOf(parameters);
  }

  /** The fixed and the open types, in the order of the method's own variables. */
  private List<Type> ownTypes(Need need, List<Type> openTypes) {
    BitSet fixed = signatures.fixedVariables(need);
    Iterator<Type> fixedTypes = need.fixedTypes().iterator();
    Iterator<Type> open = openTypes.iterator();
    List<Type> types = new ArrayList<>();
    while (fixedTypes.hasNext() || open.hasNext()) {
      types.add(fixed.get(types.size()) ? fixedTypes.next() : open.next());
    }
    return types;
  }

  private FlowType valueOf(Evidence evidence) {
    if (evidence instanceof Evidence.Superclass selection) {
      return contentsOf(valueOf(selection.dictionary())).dictionaries().get(selection.index());
    }
    return Objects.requireNonNull(
        values.get(rootOf(evidence).id()), "a dictionary is not in scope");
  }

  private static Layout.Shape contentsOf(FlowType dictionary) {
    FlowType.Data record = (FlowType.Data) dictionary;
    return record.layout().unpack(record, 0, List.of());
  }

  /**
   * Whether it stands for a method's own variable, where a need or a dictionary leaves that open.
   */
  static boolean isInvented(TypeVariable variable) {
    return variable.id() < 0;
  }

  static Evidence.Parameter rootOf(Evidence evidence) {
    return evidence instanceof Evidence.Superclass selection
        ? rootOf(selection.dictionary())
        : (Evidence.Parameter) evidence;
  }
}
