package io.hmflow.baselines.erased;

import io.hmflow.core.Builtins;
import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Primitives;
import io.hmflow.core.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns one Core definition or instance into a {@link Term}. */
final class Eraser {
  private static final Name COERCE = new Name("Prelude.Primitive", "primCoerce");
  private static final Type ANY = Type.of(new Name(Builtins.TYPES_MODULE, "Any"));
  private static final Set<Name> TYPES_WITHOUT_PARTS =
      Set.of(
          Builtins.BOOL,
          Builtins.CHAR,
          Builtins.INT,
          Builtins.INTEGER,
          Builtins.FLOAT,
          Builtins.DOUBLE);

  private final Program program;
  private final String module;
  private final Scopes scopes;
  private List<Evidence.Parameter> topDictionaries = List.of();

  Eraser(Program program, String module) {
    this.program = program;
    this.module = module;
    this.scopes = new Scopes(program);
  }

  Term topLevel(Definition definition) {
    topDictionaries = definition.dictionaries();
    return definition(definition);
  }

  /** An instance is a function from dictionaries to a dictionary. */
  Term instance(Instance instance) {
    return overDictionaries(
        instance.dictionaries(),
        () -> {
          scopes.openClosure();
          List<Term> fields = new ArrayList<>(evidence(instance.superclasses()));
          for (Name method : instance.methods()) {
            fields.add(supply(global(method), instance.dictionaries()));
          }
          return new Term.Dictionary(scopes.closeClosure(), List.copyOf(fields));
        });
  }

  private Term definition(Definition definition) {
    return overDictionaries(definition.dictionaries(), () -> term(definition.body()));
  }

  Term term(Expr expr) {
    if (expr instanceof Expr.Marked marked) {
      return new Term.Marked(point(marked), term(marked.expression()));
    } else if (expr instanceof Expr.Local local) {
      return scopes.use(local.variable());
    } else if (expr instanceof Expr.LetBound use) {
      return supply(scopes.use(use.variable()), use.evidence());
    } else if (expr instanceof Expr.Global use) {
      return global(use);
    } else if (expr instanceof Expr.Method method) {
      return method(method);
    } else if (expr instanceof Expr.Construct construct) {
      return constructor(construct);
    } else if (expr instanceof Expr.Constant constant) {
      return new Term.Constant(constant.value(), label(constant.label()));
    } else if (expr instanceof Expr.ListOf list) {
      return new Term.ListOf(
          terms(list.elements()), label(list.consLabel()), label(list.nilLabel()));
    } else if (expr instanceof Expr.Lambda lambda) {
      return lambda(lambda);
    } else if (expr instanceof Expr.Apply apply) {
      return apply(apply);
    } else if (expr instanceof Expr.Primitive primitive) {
      return primitive(primitive);
    } else if (expr instanceof Expr.Let let) {
      return new Term.Let(bindings(let.bindings()), term(let.body()));
    } else if (expr instanceof Expr.Match match) {
      return new MatchEraser(this, scopes, program.shapes()).match(match);
    } else if (expr instanceof Expr.Field field) {
      return field(field);
    } else if (expr instanceof Expr.Fail fail) {
      return new Term.Fail(fail.message());
    } else if (expr instanceof Expr.Generalize generalize) {
      return overDictionaries(generalize.dictionaries(), () -> term(generalize.body()));
    }
    Expr.Instantiate instantiate = (Expr.Instantiate) expr;
    return supply(term(instantiate.polymorphic()), instantiate.evidence());
  }

  List<Term> terms(List<Expr> exprs) {
    List<Term> terms = new ArrayList<>();
    for (Expr expr : exprs) {
      terms.add(term(expr));
    }
    return List.copyOf(terms);
  }

  List<Term.Binding> bindings(List<LocalBinding> bindings) {
    List<Integer> variables = new ArrayList<>();
    bindings.forEach(binding -> variables.add(scopes.bind(binding.variable())));
    List<Term.Binding> erased = new ArrayList<>();
    for (int i = 0; i < bindings.size(); i++) {
      erased.add(new Term.Binding(variables.get(i), definition(bindings.get(i).definition())));
    }
    return List.copyOf(erased);
  }

  int call(int index) {
    return program.calls().number(module, index);
  }

  private Term field(Expr.Field field) {
    int variable = program.freshVariable();
    TermPattern any = new TermPattern.Wildcard();
    List<TermPattern> fields =
        new ArrayList<>(Collections.nCopies(field.constructor().fields().size(), any));
    fields.set(field.index(), new TermPattern.Bind(variable, any));
    TermPattern pattern =
        new TermPattern.Constructor(program.shapes().of(field.constructor()), List.copyOf(fields));
    Term.Clause clause =
        new Term.Clause(List.of(pattern), new Branch.Result(new Term.Local(variable)));
    return new Term.Match(List.of(term(field.record())), List.of(clause), field.span());
  }

  private Term lambda(Expr.Lambda lambda) {
    scopes.openClosure();
    List<Integer> parameters = new ArrayList<>();
    lambda.parameters().forEach(parameter -> parameters.add(scopes.bind(parameter.variable())));
    Term body = term(lambda.body());
    return new Term.Lambda(
        List.copyOf(parameters), scopes.closeClosure(), body, label(lambda.label()));
  }

  private Term apply(Expr.Apply apply) {
    Expr head = apply.function();
    int headPoint = Term.NONE;
    if (head instanceof Expr.Marked marked) {
      head = marked.expression();
      headPoint = point(marked);
    }
    if (head instanceof Expr.Construct construct
        && construct.constructor().fields().size() == apply.arguments().size()) {
      return new Term.ConstructorCall(
          headPoint, call(apply.call()), construct(construct, terms(apply.arguments())));
    }
    return new Term.Apply(term(apply.function()), terms(apply.arguments()), call(apply.call()));
  }

  /** A constructor that lacks fields is a function that builds it. */
  private Term constructor(Expr.Construct construct) {
    int arity = construct.constructor().fields().size();
    if (arity == 0) {
      return construct(construct, List.of());
    }
    scopes.openClosure();
    List<Integer> parameters = Stream.generate(program::freshVariable).limit(arity).toList();
    Term body = construct(construct, parameters.stream().<Term>map(Term.Local::new).toList());
    return new Term.Lambda(parameters, scopes.closeClosure(), body, label(construct.label()));
  }

  private Term.Construct construct(Expr.Construct construct, List<Term> fields) {
    return new Term.Construct(
        program.shapes().of(construct.constructor()),
        Lists.concat(evidence(construct.evidence()), fields),
        label(construct.label()));
  }

  /** Code without source may use its dictionaries too, so it is given them. */
  private Term primitive(Expr.Primitive primitive) {
    List<Term> arguments = terms(primitive.arguments());
    if (primitive.operation().equals(Primitives.UNKNOWN)) {
      arguments = Lists.concat(arguments, evidence(topDictionaries));
    }
    boolean hasParts =
        !(primitive.resultType() instanceof Type.Constructed type
            && TYPES_WITHOUT_PARTS.contains(type.name()));
    return new Term.Primitive(primitive.operation(), arguments, hasParts, label(primitive.label()));
  }

  /** The method of a known instance is a direct use of that instance's binding. */
  private Term method(Expr.Method method) {
    if (method.dictionary() instanceof Evidence.FromInstance known) {
      Name binding =
          program.declarations().instance(known.instance()).methods().get(method.index());
      return supply(global(binding), Lists.concat(known.arguments(), method.evidence()));
    }
    int superclasses = program.declarations().typeClass(method.className()).superclasses().size();
    return supply(
        new Term.Select(dictionary(method.dictionary()), superclasses + method.index()),
        method.evidence());
  }

  private Term dictionary(Evidence evidence) {
    if (evidence instanceof Evidence.Parameter parameter) {
      return scopes.use(parameter);
    } else if (evidence instanceof Evidence.FromInstance known) {
      return supply(new Term.Global(program.instance(known.instance())), known.arguments());
    }
    Evidence.Superclass superclass = (Evidence.Superclass) evidence;
    return new Term.Select(dictionary(superclass.dictionary()), superclass.index());
  }

  private List<Term> evidence(List<? extends Evidence> evidence) {
    return evidence.stream().map(this::dictionary).toList();
  }

  private Term supply(Term function, List<? extends Evidence> evidence) {
    return evidence.isEmpty() ? function : new Term.Apply(function, evidence(evidence), Term.NONE);
  }

  private Term overDictionaries(List<Evidence.Parameter> dictionaries, Supplier<Term> body) {
    if (dictionaries.isEmpty()) {
      return body.get();
    }
    scopes.openClosure();
    List<Integer> parameters = dictionaries.stream().map(scopes::bind).toList();
    Term erased = body.get();
    return new Term.Lambda(parameters, scopes.closeClosure(), erased, Term.NONE);
  }

  /** A cast through {@code Any} is checked to come back at the type that it started from. */
  private Term global(Expr.Global use) {
    if (use.name().equals(COERCE) && !use.typeArguments().contains(ANY)) {
      program.meetCoercion();
    }
    return supply(global(use.name()), use.evidence());
  }

  private Term global(Name name) {
    return new Term.Global(program.binding(name));
  }

  private int label(int index) {
    return program.labelNumber(module, index);
  }

  private int point(Expr.Marked marked) {
    return program.points().number(module, marked.point());
  }
}
