package io.hmflow.baselines.cfa;

import io.hmflow.baselines.erased.Branch;
import io.hmflow.baselines.erased.Shapes;
import io.hmflow.baselines.erased.Term;
import io.hmflow.baselines.erased.TermPattern;
import io.hmflow.core.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** Gives the constraints of one body in one environment and context. A rule gives its node. */
final class TermRules {
  private final Analysis analysis;
  private final Solver solver;
  private final Store store;
  private final Map<Integer, Integer> environment;
  private final int context;

  TermRules(Analysis analysis, Map<Integer, Integer> environment, int context) {
    this.analysis = analysis;
    this.solver = analysis.solver;
    this.store = analysis.store;
    this.environment = environment;
    this.context = context;
  }

  int term(Term term) {
    if (term instanceof Term.Marked marked) {
      int node = term(marked.term());
      analysis.prediction.addValues(marked.point(), node);
      return node;
    } else if (term instanceof Term.Local local) {
      return lookUp(local.variable());
    } else if (term instanceof Term.Global global) {
      return analysis.global(global.id());
    } else if (term instanceof Term.Lambda lambda) {
      return lambda(lambda);
    } else if (term instanceof Term.Apply apply) {
      return analysis.uses.call(
          term(apply.function()), terms(apply.arguments()), apply.call(), calleeContexts(apply));
    } else if (term instanceof Term.Construct construct) {
      return construct(construct);
    } else if (term instanceof Term.ConstructorCall call) {
      return constructorCall(call);
    } else if (term instanceof Term.Constant constant) {
      boolean hasParts = constant.value() instanceof Literal.OfString;
      return store.singleton(new AbstractValue.Atom(hasParts, constant.label()));
    } else if (term instanceof Term.ListOf list) {
      return list(list);
    } else if (term instanceof Term.Primitive primitive) {
      return analysis.primitives.result(primitive, terms(primitive.arguments()), context);
    } else if (term instanceof Term.Dictionary dictionary) {
      return store.singleton(
          new AbstractValue.Dictionary(dictionary, lookUpAll(dictionary.captured()), context));
    } else if (term instanceof Term.Select select) {
      return analysis.uses.select(term(select.dictionary()), select.index());
    } else if (term instanceof Term.Let let) {
      bindings(let.bindings());
      return term(let.body());
    } else if (term instanceof Term.Match match) {
      return match(match);
    }
    return solver.newNode(); // A failure has no value.
  }

  private List<Integer> terms(List<Term> terms) {
    List<Integer> nodes = new ArrayList<>(terms.size());
    for (Term term : terms) {
      nodes.add(term(term));
    }
    return nodes;
  }

  private int lambda(Term.Lambda lambda) {
    List<Integer> captured = lookUpAll(lambda.captured());
    if (analysis.policy.analysesUncalledBodies()) {
      List<Integer> all = new ArrayList<>(captured);
      lambda.parameters().forEach(parameter -> all.add(store.variable(parameter, context)));
      analysis.body(new AbstractValue.Closure(lambda, all), context);
    }
    return store.singleton(new AbstractValue.Closure(lambda, captured));
  }

  private int construct(Term.Construct construct) {
    List<Integer> fields = new ArrayList<>();
    for (Term field : construct.fields()) {
      int place = store.field(construct, fields.size(), context);
      solver.include(term(field), place);
      fields.add(place);
    }
    return store.singleton(new AbstractValue.Data(construct.shape(), fields, construct.label()));
  }

  private int constructorCall(Term.ConstructorCall call) {
    int result = construct(call.result());
    analysis.prediction.addValues(call.head(), result);
    analysis.prediction.addTarget(call.call(), call.result().label());
    return result;
  }

  /** The cells of a list share a label, so they are one value. */
  private int list(Term.ListOf list) {
    Shapes shapes = analysis.program.shapes();
    int nil = store.singleton(new AbstractValue.Data(shapes.nil(), List.of(), list.nilLabel()));
    if (list.elements().isEmpty()) {
      return nil;
    }
    int head = store.field(list, 0, context);
    int tail = store.field(list, 1, context);
    int cell =
        store.singleton(
            new AbstractValue.Data(shapes.cons(), List.of(head, tail), list.consLabel()));
    list.elements().forEach(element -> solver.include(term(element), head));
    solver.include(nil, tail);
    if (list.elements().size() > 1) {
      solver.include(cell, tail);
    }
    return cell;
  }

  private void bindings(List<Term.Binding> bindings) {
    bindings.forEach(binding -> bind(binding.variable()));
    for (Term.Binding binding : bindings) {
      solver.include(term(binding.value()), lookUp(binding.variable()));
    }
  }

  private int match(Term.Match match) {
    List<Integer> scrutinees = terms(match.scrutinees());
    int result = solver.newNode();
    for (Term.Clause clause : match.clauses()) {
      for (int i = 0; i < scrutinees.size(); i++) {
        pattern(clause.patterns().get(i), scrutinees.get(i));
      }
      branch(clause.branch(), result);
    }
    return result;
  }

  private void branch(Branch branch, int result) {
    if (branch instanceof Branch.Result given) {
      solver.include(term(given.term()), result);
    } else if (branch instanceof Branch.Guard guard) {
      pattern(guard.pattern(), term(guard.scrutinee()));
      branch(guard.then(), result);
    } else if (branch instanceof Branch.Let let) {
      bindings(let.bindings());
      branch(let.then(), result);
    } else if (branch instanceof Branch.FirstOf first) {
      first.alternatives().forEach(alternative -> branch(alternative, result));
    }
  }

  private void pattern(TermPattern pattern, int matched) {
    if (pattern instanceof TermPattern.Bind bind) {
      solver.include(matched, bind(bind.variable()));
      pattern(bind.pattern(), matched);
    } else if (pattern instanceof TermPattern.Constructor constructor) {
      for (int i = 0; i < constructor.fields().size(); i++) {
        TermPattern field = constructor.fields().get(i);
        if (!(field instanceof TermPattern.Wildcard)) {
          pattern(field, analysis.uses.field(matched, constructor.shape(), i));
        }
      }
    } else if (pattern instanceof TermPattern.View view) {
      int function = term(view.function());
      IntUnaryOperator callee = calleeContexts(view.function());
      pattern(view.pattern(), analysis.uses.call(function, List.of(matched), view.call(), callee));
    } else if (pattern instanceof TermPattern.Lazy lazy) {
      pattern(lazy.pattern(), matched);
    } else if (pattern instanceof TermPattern.Strict strict) {
      pattern(strict.pattern(), matched);
    }
  }

  private IntUnaryOperator calleeContexts(Term call) {
    int site = store.site(call);
    int caller = context;
    Contexts contexts = analysis.contexts;
    return firstArgument -> contexts.enter(site, firstArgument, caller);
  }

  private int bind(int variable) {
    int node = store.variable(variable, context);
    environment.put(variable, node);
    return node;
  }

  private int lookUp(int variable) {
    return Objects.requireNonNull(environment.get(variable));
  }

  private List<Integer> lookUpAll(List<Integer> variables) {
    List<Integer> nodes = new ArrayList<>(variables.size());
    variables.forEach(variable -> nodes.add(lookUp(variable)));
    return nodes;
  }
}
