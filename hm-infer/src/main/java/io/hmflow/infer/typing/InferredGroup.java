package io.hmflow.infer.typing;

import io.hmflow.core.Definition;
import io.hmflow.core.Expr;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.Dictionary;
import io.hmflow.infer.constraints.Generalizer;
import io.hmflow.infer.constraints.Origin;
import io.hmflow.infer.constraints.Wanted;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.support.Lists;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Replacement;
import io.hmflow.infer.types.Rigid;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Infers and generalises one group of mutually recursive bindings.
 *
 * <p>Note [Members quantify apart]. In {@code f x = fst (x, g 1); g y = f 'c' `seq` y + 1} the
 * group has one set of variables and dictionaries, but each member's type mentions only some, and
 * it takes only those. Its body may still mention the others, as {@code f} does the numeric type of
 * {@code g}. So inside each member, the variables that it does not take stand for new unknowns, and
 * their dictionaries for new constraints, which defaulting solves.
 *
 * <p>A pattern binding is one member for the whole value, and one for each variable, which matches
 * the whole against the pattern.
 */
final class InferredGroup {
  /** One binding of the resulting Core. */
  private static final class Member {
    final Binding.Declared variable;
    final OpenType type;
    final Binding source;
    Generalizer.Quantifiers taken = Generalizer.Quantifiers.NONE;

    Member(Binding.Declared variable, OpenType type, Binding source) {
      this.variable = variable;
      this.type = type;
      this.source = source;
    }

    /** Within the group, a member is used at its own quantifiers, which are known only later. */
    Expr writeUse(CoreWriter out) {
      return out.use(
          variable.binder(), out.types(taken.variables()), out.evidence(taken.dictionaries()));
    }
  }

  private final Typing typing;
  private final Context context;
  private final List<Binding> bindings;
  private final Map<Binder, Member> members = new LinkedHashMap<>();
  private final Map<Binder, Deferred<Expr>> bodies = new HashMap<>();

  InferredGroup(Typing typing, List<Binding> bindings) {
    this.typing = typing;
    this.context = typing.context();
    this.bindings = bindings;
  }

  List<CheckedBinding> infer() {
    int mark = context.mark();
    int watch = typing.values().startWatching();
    Context.Scope outer = context.scope();
    context.descend();
    bindings.forEach(this::enterMembers);
    bindings.forEach(this::checkBodies);
    context.restore(outer);
    boolean isClosed = typing.values().stopWatching(watch) > context.level();
    Generalizer.Quantifiers all = generalize(context.takeWantedSince(mark), isClosed);
    return Lists.map(members.values(), member -> finish(member, all, isClosed));
  }

  private void enterMembers(Binding binding) {
    if (binding instanceof Binding.Destructure pattern) {
      enter(
          new Member(
              new Binding.Declared(pattern.whole(), pattern.span(), Optional.empty()),
              context.fresh(),
              binding));
    }
    for (Binding.Declared variable : binding.variables()) {
      enter(
          new Member(
              variable,
              variable.signature().isPresent() ? declaredType(variable) : context.hole(),
              binding));
    }
  }

  private OpenType declaredType(Binding.Declared variable) {
    OpenType.Forall scheme = typing.values().entered(variable.binder()).scheme();
    return new Replacement(scheme.variables(), Lists.map(scheme.variables(), context::freshFor))
        .apply(scheme.body());
  }

  private void enter(Member member) {
    members.put(member.variable.binder(), member);
    if (member.variable.signature().isEmpty()) {
      Reference.Use use = (out, span, types, evidence) -> member.writeUse(out);
      typing
          .values()
          .enter(
              member.variable.binder(),
              new Reference(
                  OpenTypes.asScheme(member.type), member.source.arity(), context.level(), use));
    }
  }

  private void checkBodies(Binding binding) {
    if (binding instanceof Binding.Value value) {
      checkBody(value.variable().binder(), value.body());
      return;
    }
    Binding.Destructure destructure = (Binding.Destructure) binding;
    Member whole = memberOf(destructure.whole());
    Deferred<Pattern> pattern = typing.patterns().checkLazy(destructure.pattern(), whole.type);
    for (int i = 0; i < destructure.parts().size(); i++) {
      Member member = memberOf(destructure.variables().get(i).binder());
      Term part = new Term.Variable(member.variable.span(), destructure.parts().get(i));
      Deferred<Expr> result = typing.terms().check(part, member.type);
      Span span = destructure.span();
      bodies.put(
          member.variable.binder(),
          out ->
              new Expr.Match(
                  List.of(whole.writeUse(out)),
                  List.of(
                      new Expr.Clause(
                          List.of(pattern.write(out)), new Rhs.Result(result.write(out)), span)),
                  out.type(member.type),
                  span));
    }
    checkBody(destructure.whole(), destructure.body());
  }

  private void checkBody(Binder binder, Term body) {
    bodies.put(binder, typing.terms().check(body, memberOf(binder).type));
  }

  private Member memberOf(Binder binder) {
    return Objects.requireNonNull(members.get(binder));
  }

  private Generalizer.Quantifiers generalize(List<Wanted> wanted, boolean isClosed) {
    List<OpenType> types = Lists.map(members.values(), member -> member.type);
    if (!isClosed && typing.has(Extension.MONO_LOCAL_BINDS)) {
      types.forEach(typing.generalizer()::keepMonomorphic);
      context.postpone(wanted);
      return Generalizer.Quantifiers.NONE;
    }
    boolean isRestricted =
        typing.has(Extension.MONOMORPHISM_RESTRICTION)
            && !Lists.all(bindings, Binding::hasParameters);
    return typing.generalizer().generalize(types, wanted, isRestricted);
  }

  private CheckedBinding finish(Member member, Generalizer.Quantifiers all, boolean isClosed) {
    Binder binder = member.variable.binder();
    Context.Scope outer = context.scope();
    OpenType type;
    if (member.variable.signature().isPresent()) {
      Context.Skolemized declared = context.skolemize(typing.values().entered(binder).scheme());
      member.taken = new Generalizer.Quantifiers(declared.variables(), declared.dictionaries());
      type = declared.body();
    } else {
      member.taken = all.relevantTo(member.type);
      type = member.type;
      List<OpenConstraint> constraints =
          Lists.map(member.taken.dictionaries(), Dictionary::constraint);
      OpenType.Forall scheme = new OpenType.Forall(member.taken.variables(), constraints, type);
      int openLevel = isClosed ? Reference.CLOSED : context.level();
      typing
          .values()
          .enter(binder, Reference.toBinding(binder, scheme, member.source.arity(), openLevel));
    }
    Deferred<Definition> definition =
        BindingRules.definition(
            new Context.Skolemized(member.taken.variables(), member.taken.dictionaries(), type),
            closedBody(member, all, type));
    context.restore(outer);
    Span span = member.variable.span();
    if (member.source instanceof Binding.Destructure pattern && pattern.whole().equals(binder)) {
      return new CheckedBinding(binder, span, Optional.empty(), false, definition);
    }
    return BindingRules.written(binder, span, member.source.arity() > 0, definition);
  }

  /** See Note [Members quantify apart]. */
  private Deferred<Expr> closedBody(Member member, Generalizer.Quantifiers all, OpenType type) {
    Deferred<Expr> body = Objects.requireNonNull(bodies.get(member.variable.binder()));
    Set<Object> taken =
        new HashSet<>(Lists.concat(member.taken.variables(), member.taken.dictionaries()));
    List<Rigid> variables = Lists.filter(all.variables(), each -> !taken.contains(each));
    List<Dictionary> dictionaries = Lists.filter(all.dictionaries(), each -> !taken.contains(each));
    Span span = member.variable.span();
    Context.Instantiated others =
        context.instantiate(
            new OpenType.Forall(
                variables, Lists.map(dictionaries, Dictionary::constraint), member.type),
            List.of(),
            new Origin(span, () -> "the bindings that this one is recursive with"));
    if (member.variable.signature().isPresent()) {
      context.unify(span, type, others.body());
    }
    return out -> {
      for (int i = 0; i < variables.size(); i++) {
        out.standFor(variables.get(i), others.typeArguments().get(i));
      }
      for (int i = 0; i < dictionaries.size(); i++) {
        out.standFor(dictionaries.get(i), others.proofs().get(i));
      }
      return body.write(out);
    };
  }
}
