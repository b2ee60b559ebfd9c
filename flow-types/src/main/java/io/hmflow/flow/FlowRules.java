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
import io.hmflow.core.Rhs;
import io.hmflow.core.SourceMap;
import io.hmflow.core.TopBinding;
import io.hmflow.core.Type;
import io.hmflow.flow.summary.Piece;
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

/** The flow rules: one method for each form of Core, giving an expression's flow type. */
final class FlowRules {
  private final Graph graph;
  private final Signatures signatures;
  private final Dictionaries dictionaries;
  private final Unit top;
  private final Map<Integer, FlowType> variables = new HashMap<>();
  private final Map<Integer, Unit> letBound = new HashMap<>();
  private Origin here;

  FlowRules(
      TopBinding binding,
      Signatures signatures,
      Function<Name, Scheme> schemes,
      FixedPoint fixedPoint) {
    this.graph = new Graph(binding);
    this.signatures = signatures;
    this.dictionaries = new Dictionaries(graph, signatures, schemes, fixedPoint);
    this.top = new Unit(graph, null, SourceMap.NONE, binding.definition(), signatures);
    this.here = Origin.in(top);
  }

  Unit top() {
    return top;
  }

  /** Builds the binding's graph, but for what the schemes that it uses will add. */
  void generate() {
    define(top, graph.binding().definition());
  }

  private void define(Unit unit, Definition definition) {
    Origin around = here;
    here = Origin.in(unit);
    dictionaries.bindParameters(unit);
    graph.flow(infer(definition.body()), unit.generic());
    here = around;
  }

  private FlowType infer(Expr expression) {
    if (expression instanceof Expr.Marked marked) {
      FlowType type = infer(marked.expression());
      graph.observePoint(marked.point(), type.node());
      return type;
    } else if (expression instanceof Expr.Local local) {
      return Objects.requireNonNull(variables.get(local.variable().id()), local.variable().name());
    } else if (expression instanceof Expr.Apply apply) {
      return application(infer(apply.function()), inferAll(apply.arguments()), apply.call());
    } else if (expression instanceof Expr.Global global) {
      return dictionaries.use(global.name(), global.typeArguments(), global.evidence(), here);
    } else if (expression instanceof Expr.LetBound use) {
      return letUse(use);
    } else if (expression instanceof Expr.Method method) {
      return dictionaries.select(method, here);
    } else if (expression instanceof Expr.Construct construct) {
      return construction(construct);
    } else if (expression instanceof Expr.Constant constant) {
      return constant(constant);
    } else if (expression instanceof Expr.Lambda lambda) {
      return abstraction(lambda);
    } else if (expression instanceof Expr.Match match) {
      return match(match);
    } else if (expression instanceof Expr.Let let) {
      let(let.bindings());
      return infer(let.body());
    } else if (expression instanceof Expr.ListOf list) {
      return list(list);
    } else if (expression instanceof Expr.Primitive primitive) {
      return primitive(primitive);
    } else if (expression instanceof Expr.Generalize generalize) {
      return generalization(generalize);
    } else if (expression instanceof Expr.Instantiate use) {
      return dictionaries.instantiate(
          infer(use.polymorphic()), use.typeArguments(), use.evidence(), here);
    }
    return spreader().spread(((Expr.Fail) expression).type());
  }

  private List<FlowType> inferAll(List<Expr> expressions) {
    List<FlowType> types = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      types.add(infer(expression));
    }
    return types;
  }

  /** Each argument ≼ its parameter; each function on the way is a target. */
  private FlowType application(FlowType function, List<FlowType> arguments, int call) {
    FlowType result = function;
    for (FlowType argument : arguments) {
      FlowType.Data arrow = (FlowType.Data) result;
      graph.observeCall(call, arrow.node());
      graph.flow(argument, arrow.arguments().get(0));
      result = arrow.arguments().get(1);
    }
    return result;
  }

  private FlowType abstraction(Expr.Lambda lambda) {
    List<FlowType> parameters = new ArrayList<>(lambda.parameters().size());
    for (Expr.Parameter parameter : lambda.parameters()) {
      FlowType type = spreader().spread(parameter.type());
      variables.put(parameter.variable().id(), type);
      parameters.add(type);
    }
    return curried(parameters, infer(lambda.body()), lambda.label());
  }

  /** A function whose partial applications all carry the label. */
  private FlowType curried(List<FlowType> parameters, FlowType result, int label) {
    if (parameters.isEmpty()) {
      return result;
    }
    int node = here.unit().newNode();
    graph.labelFunction(node, label);
    FlowType function = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      function = FlowType.function(node, parameters.get(i), function);
    }
    return function;
  }

  private void let(List<LocalBinding> bindings) {
    List<Unit> units = new ArrayList<>(bindings.size());
    for (LocalBinding binding : bindings) {
      int id = binding.variable().id();
      Unit unit = new Unit(graph, here.unit(), id, binding.definition(), signatures);
      letBound.put(id, unit);
      units.add(unit);
    }
    for (int i = 0; i < bindings.size(); i++) {
      define(units.get(i), bindings.get(i).definition());
    }
  }

  private FlowType letUse(Expr.LetBound use) {
    Unit unit = Objects.requireNonNull(letBound.get(use.variable().id()), use.variable().name());
    return new Site(unit.scheme(), null, use.typeArguments(), use.evidence(), here, dictionaries)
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
    IntArray told = layout.existentialNodes(value, constructor.tag());
    for (int i = 0; i < hidden.size(); i++) {
      graph.include(hidden.get(i).node(), told.get(i));
    }
    Layout.Shape contents = layout.unpack(value, constructor.tag(), hidden);
    dictionaries.pass(construct.evidence(), contents.dictionaries(), here);
    return curried(contents.fields(), value, construct.label());
  }

  private FlowType constant(Expr.Constant constant) {
    FlowType.Data value = (FlowType.Data) spreader().spread(constant.type());
    graph.label(value.node(), constant.label());
    if (constant.value() instanceof Literal.OfString text && !text.value().isEmpty()) {
      for (FlowType field : headAndTail(value)) {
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
      graph.flow(infer(element), value.arguments().get(0));
    }
    return value;
  }

  private static List<FlowType> headAndTail(FlowType.Data list) {
    return list.layout().unpack(list, 1, List.of()).fields();
  }

  private FlowType primitive(Expr.Primitive primitive) {
    List<FlowType> arguments = inferAll(primitive.arguments());
    if (primitive.operation().equals(Primitives.UNKNOWN)) {
      graph.observeSelection(Piece.ANY_METHOD);
      for (Evidence dictionary : top.scheme().dictionaries()) {
        arguments.add(dictionaries.pack(dictionary, here));
      }
    }
    return PrimitiveRules.apply(primitive, arguments, here.unit());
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

  /** Every result ≼ the match's. */
  private FlowType match(Expr.Match match) {
    List<FlowType> scrutinees = inferAll(match.scrutinees());
    FlowType result = spreader().spread(match.type());
    for (Expr.Clause clause : match.clauses()) {
      bindAll(clause.patterns(), scrutinees);
      rightHandSide(clause.rhs(), result);
    }
    return result;
  }

  private void rightHandSide(Rhs rhs, FlowType result) {
    if (rhs instanceof Rhs.Result value) {
      graph.flow(infer(value.expression()), result);
    } else if (rhs instanceof Rhs.Guard guard) {
      bind(guard.pattern(), infer(guard.scrutinee()));
      rightHandSide(guard.then(), result);
    } else if (rhs instanceof Rhs.Let let) {
      let(let.bindings());
      rightHandSide(let.then(), result);
    } else if (rhs instanceof Rhs.FirstOf choice) {
      for (Rhs alternative : choice.alternatives()) {
        rightHandSide(alternative, result);
      }
    }
  }

  private void bindAll(List<Pattern> patterns, List<FlowType> types) {
    for (int i = 0; i < patterns.size(); i++) {
      bind(patterns.get(i), types.get(i));
    }
  }

  /** A pattern's variables name parts of the scrutinee's flow type. */
  private void bind(Pattern pattern, FlowType type) {
    if (pattern instanceof Pattern.Bind named) {
      variables.put(named.variable().id(), type);
      bind(named.pattern(), type);
    } else if (pattern instanceof Pattern.Constructor constructor) {
      bindFields(constructor, (FlowType.Data) type);
    } else if (pattern instanceof Pattern.View view) {
      bind(view.pattern(), application(infer(view.function()), List.of(type), view.call()));
    } else if (pattern instanceof Pattern.Lazy lazy) {
      bind(lazy.pattern(), type);
    } else if (pattern instanceof Pattern.Strict strict) {
      bind(strict.pattern(), type);
    }
  }

  private void bindFields(Pattern.Constructor pattern, FlowType.Data value) {
    int tag = pattern.constructor().tag();
    IntArray told = value.layout().existentialNodes(value, tag);
    List<FlowType> hidden = new ArrayList<>(told.size());
    for (int i = 0; i < told.size(); i++) {
      hidden.add(dictionaries.opaqueLeaf(pattern.existentials().get(i), told.get(i), here.unit()));
    }
    Layout.Shape contents = value.layout().unpack(value, tag, hidden);
    dictionaries.bindValues(pattern.dictionaries(), contents.dictionaries());
    bindAll(pattern.fields(), contents.fields());
  }

  private Spreader spreader() {
    return here.unit().spreader();
  }
}
