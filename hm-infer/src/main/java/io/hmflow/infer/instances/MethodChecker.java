package io.hmflow.infer.instances;

import io.hmflow.core.Builtins;
import io.hmflow.core.Definition;
import io.hmflow.core.Expr;
import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.SourceMap;
import io.hmflow.core.Type;
import io.hmflow.core.TypeClass;
import io.hmflow.core.Variable;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.HeadMatch;
import io.hmflow.infer.constraints.Knots;
import io.hmflow.infer.constraints.Origin;
import io.hmflow.infer.constraints.Proof;
import io.hmflow.infer.declarations.TypeDeclaration;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.environment.Environment;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.Thawer;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Checks default methods and the methods of instances, each as a top-level binding. */
public final class MethodChecker {
  private final Typing typing;
  private final Environment environment;
  private final boolean allowsStubs;

  public MethodChecker(Typing typing, boolean allowsStubs) {
    this.typing = typing;
    this.environment = typing.environment();
    this.allowsStubs = allowsStubs;
  }

  /** A default method takes the class's parameters and dictionary, and then its own. */
  public List<CheckedBinding> defaults(TypeDeclaration.OfClass written, WrittenMethods resolver) {
    TypeClass typeClass = environment.typeClass(written.head().name());
    Map<String, MethodBody> bodies = resolver.defaults(written);
    List<CheckedBinding> checked = new ArrayList<>();
    for (int index : environment.classInfo(typeClass.name()).orElseThrow().defaults()) {
      TypeDeclaration.Method declared = written.methods().get(index);
      TypeClass.Method method = typeClass.methods().get(index);
      MethodBody body =
          bodies.getOrDefault(
              declared.name().text(),
              MethodBody.generated(new Term.Foreign(declared.name().span())));
      Thawer thawer = new Thawer();
      List<Rigid> parameters = thawer.bind(typeClass.parameters(), 0);
      OpenConstraint self = new OpenConstraint(typeClass.name(), List.copyOf(parameters));
      OpenType type = OpenTypes.forall(parameters, List.of(self), thawer.thaw(method.signature()));
      List<TypeParameter> scoped =
          Lists.concat(written.head().parameters(), declared.signature().type().quantified());
      typing
          .bindings()
          .topLevel(
              defaultName(typeClass, method),
              body.span(),
              reportedAs(bodies.containsKey(declared.name().text())),
              OpenTypes.asScheme(type),
              inside -> method(body, method, scoped, inside))
          .ifPresent(checked::add);
    }
    return checked;
  }

  /** A binding for every method of the class, whether or not the instance defines it. */
  public List<CheckedBinding> methods(InstanceSource source) {
    Instance instance = typing.instances().own(source.name());
    TypeClass typeClass = environment.typeClass(instance.head().className());
    Map<String, MethodBody> bodies = source.methods().get();
    boolean isStub = allowsStubs && source.isWritten() && bodies.isEmpty();
    List<CheckedBinding> checked = new ArrayList<>();
    for (int i = 0; i < typeClass.methods().size(); i++) {
      TypeClass.Method method = typeClass.methods().get(i);
      MethodBody body = bodies.get(method.name().text());
      boolean hasDefault =
          environment.classInfo(typeClass.name()).orElseThrow().defaults().contains(i);
      Function<Context.Skolemized, Deferred<Expr>> rule;
      if (body != null) {
        rule = inside -> method(body, method, source.scoped(), inside);
      } else if (hasDefault && !isStub) {
        rule = inside -> useDefault(defaultName(typeClass, method), instance, inside);
      } else {
        rule = inside -> typing.terms().check(missing(source.span(), method), inside.body());
      }
      typing
          .bindings()
          .topLevel(
              instance.methods().get(i),
              body == null ? source.span() : body.span(),
              reportedAs(body != null && source.isWritten()),
              schemeOf(instance, typeClass, method),
              rule)
          .ifPresent(checked::add);
    }
    return checked;
  }

  /** The methods of a knot, which are those of the instance that it stands for. */
  public List<CheckedBinding> methods(Knots.Knot knot) {
    Instance instance = typing.instances().own(knot.name());
    TypeClass typeClass = environment.typeClass(instance.head().className());
    List<CheckedBinding> checked = new ArrayList<>();
    for (int i = 0; i < typeClass.methods().size(); i++) {
      Name original = knot.original().methods().get(i);
      typing
          .bindings()
          .topLevel(
              instance.methods().get(i),
              knot.span(),
              Optional.empty(),
              schemeOf(instance, typeClass, typeClass.methods().get(i)),
              inside -> useOriginal(original, knot, instance, inside))
          .ifPresent(checked::add);
    }
    return checked;
  }

  private static Optional<SourceMap.BindingKind> reportedAs(boolean isWritten) {
    return isWritten ? Optional.of(SourceMap.BindingKind.METHOD) : Optional.empty();
  }

  private static Name defaultName(TypeClass typeClass, TypeClass.Method method) {
    return new Name(
        typeClass.name().module(), typeClass.name().text() + "." + method.name().text());
  }

  private static OpenType.Forall schemeOf(
      Instance instance, TypeClass typeClass, TypeClass.Method method) {
    Thawer thawer = new Thawer();
    List<Rigid> variables = thawer.bind(instance.typeParameters(), 0);
    OpenType signature =
        new Thawer(typeClass.parameters(), thawer.thaw(instance.head()).arguments())
            .thaw(method.signature());
    return OpenTypes.asScheme(
        OpenTypes.forall(
            variables,
            Lists.map(instance.dictionaries(), each -> thawer.thaw(each.constraint())),
            signature));
  }

  private Term missing(Span span, TypeClass.Method method) {
    return allowsStubs
        ? new Term.Foreign(span)
        : new Term.Fail(
            span, "No instance nor default method for class operation " + method.name().text());
  }

  private static Deferred<Expr> useDefault(
      Name name, Instance instance, Context.Skolemized inside) {
    Proof self =
        new Proof.ByInstance(
            instance.name(),
            List.copyOf(inside.variables().subList(0, instance.typeParameters().size())),
            inside.dictionaries().subList(0, instance.dictionaries().size()));
    return forward(name, headAt(instance, inside).arguments(), List.of(self), instance, inside);
  }

  private Deferred<Expr> useOriginal(
      Name name, Knots.Knot knot, Instance instance, Context.Skolemized inside) {
    Context context = typing.context();
    Thawer types = HeadMatch.typesFor(knot.original(), headAt(instance, inside));
    List<OpenType> arguments = types.complete(knot.original().typeParameters(), context.level());
    Origin origin = new Origin(knot.span(), () -> "a recursive instance");
    List<Proof> proofs =
        Lists.map(
            knot.original().dictionaries(),
            each -> context.want(types.thaw(each.constraint()), origin));
    return forward(name, arguments, proofs, instance, inside);
  }

  private static OpenConstraint headAt(Instance instance, Context.Skolemized inside) {
    return new Thawer(instance.typeParameters(), inside.variables()).thaw(instance.head());
  }

  /** Another binding at these types and proofs, and then at the method's own. */
  private static Deferred<Expr> forward(
      Name name,
      List<OpenType> types,
      List<Proof> proofs,
      Instance instance,
      Context.Skolemized inside) {
    List<OpenType> allTypes =
        Lists.concat(types, Lists.from(inside.variables(), instance.typeParameters().size()));
    List<Proof> allProofs =
        Lists.concat(proofs, Lists.from(inside.dictionaries(), instance.dictionaries().size()));
    return out -> new Expr.Global(name, out.types(allTypes), out.evidence(allProofs));
  }

  private Deferred<Expr> method(
      MethodBody body,
      TypeClass.Method method,
      List<TypeParameter> scoped,
      Context.Skolemized inside) {
    typing.types().assign(scoped, inside.variables());
    body.signature().ifPresent(signature -> matchSignature(signature, inside.body()));
    Deferred<Expr> core = typing.terms().check(body.term(), inside.body());
    boolean hasOwnLabel =
        body.term() instanceof Term.Foreign
            || (body.term() instanceof Term.Lambda lambda && lambda.role().isEmpty());
    boolean isFunction =
        method.signature().body() instanceof Type.Constructed arrow
            && arrow.name().equals(Builtins.FUNCTION);
    return hasOwnLabel || !isFunction
        ? core
        : out -> etaExpand(out, core, out.type(inside.body()), body.span());
  }

  /** A method's own signature must cover the class's; its variables stand for what they match. */
  private void matchSignature(TypeTerm signature, OpenType expected) {
    Context context = typing.context();
    Context.Instantiated declared =
        context.instantiate(
            OpenTypes.asScheme(typing.types().signature(signature)),
            List.of(),
            new Origin(signature.span(), () -> "this signature"));
    context.unify(signature.span(), expected, declared.body());
    typing.types().assign(signature.quantified(), declared.typeArguments());
  }

  /**
   * {@code let it = body in \x -> it x}, so that a method call's target is the method. With more
   * parameters, a function that the method returns would be hidden behind a partial application.
   */
  private static Expr etaExpand(CoreWriter out, Deferred<Expr> body, Type type, Span span) {
    int label = out.label(SourceMap.LabelKind.FUNCTION, "", span);
    int call = out.call(span, span, "(definition)", SourceMap.CallKind.FORWARD, true);
    Variable shared = out.temporary("definition");
    Expr use = new Expr.LetBound(shared, List.of(), List.of());
    return new Expr.Let(
        List.of(
            new LocalBinding(shared, new Definition(List.of(), List.of(), type, body.write(out)))),
        out.curried(type, 1, label, (arguments, result) -> new Expr.Apply(use, arguments, call)));
  }
}
