package io.hmflow.flow;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Literal;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Pattern;
import io.hmflow.core.Primitives;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import io.hmflow.core.Type;
import io.hmflow.core.Variable;
import io.hmflow.flow.summary.Piece;
import io.hmflow.flow.summary.Place;
import io.hmflow.flow.summary.Reason;
import io.hmflow.flow.types.FlowType;
import io.hmflow.flow.types.Layout;
import io.hmflow.flow.types.Rewriter;
import io.hmflow.flow.types.Spreader;
import io.hmflow.solver.IntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** The flow rules: one method for each form of Core, giving an expression's flow type. */
final class FlowRules {
  private final Graph graph;
  private final Signatures signatures;
  private final Dictionaries dictionaries;
  private final Unit top;
  private final Map<Integer, FlowType> variables = new HashMap<>();
  private final Map<Integer, Unit> letBound = new HashMap<>();
  private final MatchRules matches;
  private Unit unit;
  private int place = Place.NONE;

  FlowRules(
      TopBinding binding,
      Signatures signatures,
      Function<Name, Scheme> schemes,
      FixedPoint fixedPoint) {
    this.graph = new Graph(binding, signatures.declarations());
    this.signatures = signatures;
    this.dictionaries = new Dictionaries(graph, signatures, schemes, fixedPoint);
    this.top = new Unit(graph, null, SourceMap.NONE, binding.definition(), signatures);
    this.unit = top;
    this.matches = new MatchRules(this, dictionaries, graph.matches(), signatures.declarations());
  }

  Unit top() {
    return top;
  }

  /** Builds the binding's graph, but for what the schemes that it uses will add. */
  void generate() {
    define(top, graph.binding().definition());
  }

  Unit unit() {
    return unit;
  }

  void bind(Variable variable, FlowType type) {
    variables.put(variable.id(), type);
  }

  private void define(Unit defined, Definition definition) {
    Unit around = unit;
    unit = defined;
    dictionaries.bindParameters(defined);
    Expr body = definition.body();
    FlowType result = defined.generic();
    if (body instanceof Expr.Lambda function) {
      // The parameters can be the scheme's own inputs, which saves spreading them again.
      for (Expr.Parameter parameter : function.parameters()) {
        FlowType.Data arrow = (FlowType.Data) result;
        graph.labelFunction(arrow.node(), function.label());
        bind(parameter.variable(), arrow.arguments().get(0));
        result = arrow.arguments().get(1);
      }
      body = function.body();
    }
    flowInto(body, result, Reason.Kind.RESULT);
    unit = around;
  }

  /** The expression's flow type ≼ {@code target}. */
  void flowInto(Expr expression, FlowType target, Reason.Kind role) {
    if (expression instanceof Expr.Match match) {
      // Nothing asks for an unmarked match's own values, so its results can go straight on.
      matches.match(match, target);
      return;
    }
    FlowType source = infer(expression);
    graph.because(
        Reason.code(
            role,
            expression instanceof Expr.Marked marked ? Place.ofPoint(marked.point()) : place));
    graph.flow(source, target);
    graph.because(Reason.NONE);
  }

  FlowType infer(Expr expression) {
    if (expression instanceof Expr.Marked marked) {
      return observation(marked);
    } else if (expression instanceof Expr.Local local) {
      FlowType type =
          Objects.requireNonNull(variables.get(local.variable().id()), local.variable().name());
      return graph.matches().narrow(local.variable(), type, unit);
    } else if (expression instanceof Expr.Apply apply) {
      return application(apply);
    } else if (expression instanceof Expr.Global global) {
      return dictionaries.use(global.name(), global.typeArguments(), global.evidence(), here());
    } else if (expression instanceof Expr.LetBound use) {
      return graph.matches().narrow(use.variable(), letUse(use), unit);
    } else if (expression instanceof Expr.Method method) {
      return dictionaries.select(method, here());
    } else if (expression instanceof Expr.Construct construct) {
      return construction(construct);
    } else if (expression instanceof Expr.Constant constant) {
      return constant(constant);
    } else if (expression instanceof Expr.Lambda lambda) {
      return abstraction(lambda);
    } else if (expression instanceof Expr.Match match) {
      FlowType result = spreader().spread(match.type());
      matches.match(match, result);
      return result;
    } else if (expression instanceof Expr.Let let) {
      return let(let.bindings(), () -> infer(let.body()));
    } else if (expression instanceof Expr.ListOf list) {
      return list(list);
    } else if (expression instanceof Expr.Field field) {
      FlowType.Data record = (FlowType.Data) infer(field.record());
      return record.layout().field(record, field.constructor().tag(), field.index());
    } else if (expression instanceof Expr.Primitive primitive) {
      return primitive(primitive);
    } else if (expression instanceof Expr.Generalize generalize) {
      return generalization(generalize);
    } else if (expression instanceof Expr.Instantiate use) {
      return instantiation(use);
    }
    return spreader().spread(((Expr.Fail) expression).type());
  }

  List<FlowType> inferAll(List<Expr> expressions) {
    List<FlowType> types = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      types.add(infer(expression));
    }
    return types;
  }

  private FlowType observation(Expr.Marked marked) {
    int around = place;
    place = Place.ofPoint(marked.point());
    FlowType type = infer(marked.expression());
    graph.observePoint(marked.point(), type.node());
    place = around;
    return type;
  }

  /** Each argument ≼ its parameter; each function on the way is a target. */
  private FlowType application(Expr.Apply apply) {
    int around = place;
    place = apply.call() == SourceMap.NONE ? place : Place.ofCall(apply.call());
    FlowType result = infer(apply.function());
    for (int i = 0; i < apply.arguments().size(); i++) {
      FlowType.Data arrow = (FlowType.Data) result;
      graph.observeCall(apply.call(), arrow.node());
      int mark = matches.assumeEvaluated(apply, i);
      flowInto(apply.arguments().get(i), arrow.arguments().get(0), Reason.Kind.ARGUMENT);
      graph.matches().forgetSince(mark);
      result = arrow.arguments().get(1);
    }
    place = around;
    return result;
  }

  /** A view pattern applies its function to the value. */
  FlowType view(Pattern.View view, FlowType value) {
    FlowType.Data arrow = (FlowType.Data) infer(view.function());
    graph.observeCall(view.call(), arrow.node());
    graph.flow(value, arrow.arguments().get(0));
    return arrow.arguments().get(1);
  }

  private FlowType abstraction(Expr.Lambda lambda) {
    List<FlowType> parameters = new ArrayList<>(lambda.parameters().size());
    for (Expr.Parameter parameter : lambda.parameters()) {
      FlowType type = spreader().spread(parameter.type());
      bind(parameter.variable(), type);
      parameters.add(type);
    }
    return curried(parameters, infer(lambda.body()), lambda.label());
  }

  /** A function whose partial applications all carry the label. */
  private FlowType curried(List<FlowType> parameters, FlowType result, int label) {
    if (parameters.isEmpty()) {
      return result;
    }
    int node = unit.newNode();
    graph.labelFunction(node, label);
    FlowType function = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      function = FlowType.function(node, parameters.get(i), function);
    }
    return function;
  }

  /** The scope comes before the definitions; see Note [Facts at every use]. */
  FlowType let(List<LocalBinding> bindings, Supplier<FlowType> scope) {
    List<Unit> units = new ArrayList<>(bindings.size());
    for (LocalBinding binding : bindings) {
      int id = binding.variable().id();
      Unit local = new Unit(graph, unit, id, binding.definition(), signatures);
      letBound.put(id, local);
      units.add(local);
    }
    MatchRecorder.Uses uses = graph.matches().watchUsesOf(bindings);
    FlowType result = scope.get();
    int mark = graph.matches().assume(uses.commonFacts());
    for (int i = 0; i < bindings.size(); i++) {
      define(units.get(i), bindings.get(i).definition());
    }
    graph.matches().forgetSince(mark);
    return result;
  }

  private FlowType letUse(Expr.LetBound use) {
    graph.matches().noteUseOf(use.variable());
    Unit local = Objects.requireNonNull(letBound.get(use.variable().id()), use.variable().name());
    return new Site(local.scheme(), null, use.typeArguments(), use.evidence(), here(), dictionaries)
        .type();
  }

  /** A constructor's parameters are the very fields of the value that it builds. */
  private FlowType construction(Expr.Construct construct) {
    DataConstructor constructor = construct.constructor();
    List<Type> types = construct.typeArguments();
    int universals = types.size() - constructor.existentials().size();
    Layout layout = signatures.layouts().ofType(constructor.type());
    FlowType.Data value = spreader().data(layout, types.subList(0, universals));
    graph.label(value.node(), construct.label());
    List<FlowType> hidden = spreader().spreadAll(types.subList(universals, types.size()));
    graph.hide(hidden);
    IntArray told = layout.existentialNodes(value, constructor.tag());
    for (int i = 0; i < hidden.size(); i++) {
      graph.include(hidden.get(i).node(), told.get(i));
    }
    Layout.Shape contents = layout.unpack(value, constructor.tag(), hidden);
    dictionaries.pass(construct.evidence(), contents.dictionaries(), here());
    return curried(contents.fields(), value, construct.label());
  }

  private FlowType constant(Expr.Constant constant) {
    FlowType.Data value = (FlowType.Data) spreader().spread(constant.type());
    graph.label(value.node(), constant.label());
    if (constant.value() instanceof Literal.OfString text) {
      graph.matches().exclude(value.node(), text.value().isEmpty() ? Builtins.CONS : Builtins.NIL);
      for (FlowType field : text.value().isEmpty() ? List.<FlowType>of() : headAndTail(value)) {
        graph.label(field.node(), constant.label());
      }
    }
    return value;
  }

  private FlowType list(Expr.ListOf list) {
    FlowType.Data value =
        (FlowType.Data) spreader().spread(Type.of(Builtins.LIST, list.elementType()));
    int length = list.elements().size();
    int tail = headAndTail(value).get(1).node();
    graph.label(length == 0 ? value.node() : tail, list.nilLabel());
    if (length > 0) {
      graph.label(value.node(), list.consLabel());
    }
    if (length > 1) {
      graph.label(tail, list.consLabel());
    }
    for (Expr element : list.elements()) {
      flowInto(element, value.arguments().get(0), Reason.Kind.ELEMENT);
    }
    return value;
  }

  private static List<FlowType> headAndTail(FlowType.Data list) {
    return list.layout().fields(list, 1);
  }

  private FlowType primitive(Expr.Primitive primitive) {
    List<FlowType> arguments = inferAll(primitive.arguments());
    if (primitive.operation().equals(Primitives.UNKNOWN)) {
      graph.observeSelection(Piece.ANY_METHOD);
      for (Evidence dictionary : top.scheme().dictionaries()) {
        arguments.add(dictionaries.pack(dictionary, here()));
      }
    }
    return PrimitiveRules.apply(primitive, arguments, unit);
  }

  private FlowType instantiation(Expr.Instantiate use) {
    FlowType polymorphic = infer(use.polymorphic());
    List<FlowType> hidden = spreader().spreadAll(use.typeArguments());
    graph.hide(hidden);
    return dictionaries.instantiateAt(polymorphic, hidden, use.evidence(), here());
  }

  /** See Note [Inner quantifiers]. */
  private FlowType generalization(Expr.Generalize generalize) {
    List<FlowType> given = new ArrayList<>();
    for (Evidence.Parameter parameter : generalize.dictionaries()) {
      given.add(spreader().dictionary(parameter.constraint()));
    }
    dictionaries.bindValues(generalize.dictionaries(), given);
    FlowType body = infer(generalize.body());
    List<FlowType.Binder> binders = spreader().newBinders(generalize.typeParameters());
    Rewriter closing =
        new Rewriter(
            node -> node,
            leaf -> {
              int index = generalize.typeParameters().indexOf(leaf.variable());
              if (index < 0) {
                return null;
              }
              graph.include(binders.get(index).node(), leaf.node());
              return binders.get(index).occurrence();
            });
    return new FlowType.Quantified(binders, closing.rewriteAll(given), closing.rewrite(body));
  }

  private Origin here() {
    return Origin.at(unit, place);
  }

  private Spreader spreader() {
    return unit.spreader();
  }
}
