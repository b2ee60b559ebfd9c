package io.hmflow.infer.typing;

import io.hmflow.core.Definition;
import io.hmflow.core.Evidence;
import io.hmflow.core.Expr;
import io.hmflow.core.Lists;
import io.hmflow.core.Pattern;
import io.hmflow.core.Rhs;
import io.hmflow.core.Type;
import io.hmflow.infer.constraints.Context;
import io.hmflow.infer.constraints.Dictionary;
import io.hmflow.infer.constraints.Generalizer;
import io.hmflow.infer.constraints.Origin;
import io.hmflow.infer.constraints.Wanted;
import io.hmflow.infer.elaborate.CheckedBinding;
import io.hmflow.infer.elaborate.CoreWriter;
import io.hmflow.infer.elaborate.Deferred;
import io.hmflow.infer.term.Binder;
import io.hmflow.infer.term.Binding;
import io.hmflow.infer.term.Term;
import io.hmflow.infer.types.OpenType;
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
    final Binding source;

    /** Its type, under the quantifier of the polymorphic field that it names, if it does. */
    final Context.Skolemized inside;

    Generalizer.Quantifiers taken = Generalizer.Quantifiers.NONE;

    Member(Binding.Declared variable, Binding source, Context.Skolemized inside) {
      this.variable = variable;
      this.source = source;
      this.inside = inside;
    }

    Member(Binding.Declared variable, Binding source, OpenType type) {
      this(variable, source, new Context.Skolemized(List.of(), List.of(), type));
    }

    OpenType type() {
      return inside.body();
    }

    /**
     * Within the group, a member is used at the quantifiers that it takes, which are known only
     * later.
     */
    Expr writeUse(CoreWriter out, List<Type> types, List<Evidence> evidence) {
      return out.use(
          variable.binder(),
          Lists.concat(out.types(taken.variables()), types),
          Lists.concat(out.evidence(taken.dictionaries()), evidence));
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
    Lists.only(Binding.Value.class, bindings).forEach(this::enterValue);
    Lists.only(Binding.Destructure.class, bindings).forEach(this::enterPattern);
    bindings.forEach(this::checkBody);
    context.restore(outer);
    boolean isClosed = typing.values().stopWatching(watch) > context.level();
    Generalizer.Quantifiers all = generalize(context.takeWantedSince(mark), isClosed);
    return Lists.map(members.values(), member -> finish(member, all, isClosed));
  }

  private void enterValue(Binding.Value value) {
    enter(new Member(value.variable(), value, context.hole()));
  }

  private void enterPattern(Binding.Destructure binding) {
    Span span = binding.span();
    Member whole =
        new Member(
            new Binding.Declared(binding.whole(), span, Optional.empty()),
            binding,
            context.fresh());
    enter(whole);
    Deferred<Pattern> pattern = typing.patterns().checkLazy(binding.pattern(), whole.type());
    for (int i = 0; i < binding.parts().size(); i++) {
      Binding.Declared variable = binding.variables().get(i);
      Binder.Local part = binding.parts().get(i);
      Context.Scope outer = context.scope();
      Member member =
          variable.signature().isPresent()
              ? new Member(variable, binding, declaredType(variable))
              : new Member(
                  variable, binding, context.skolemize(typing.values().entered(part).scheme()));
      Deferred<Expr> result =
          typing.terms().check(new Term.Variable(variable.span(), part), member.type());
      context.restore(outer);
      enter(member);
      bodies.put(
          variable.binder(),
          out ->
              new Expr.Match(
                  List.of(whole.writeUse(out, List.of(), List.of())),
                  List.of(
                      new Expr.Clause(
                          List.of(pattern.write(out)), new Rhs.Result(result.write(out)), span)),
                  out.type(member.type()),
                  span));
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
      Reference.Use use = (out, span, types, evidence) -> member.writeUse(out, types, evidence);
      typing
          .values()
          .enter(
              member.variable.binder(),
              new Reference(member.inside.asScheme(), member.source.arity(), context.level(), use));
    }
  }

  private void checkBody(Binding binding) {
    Binder binder =
        binding instanceof Binding.Destructure pattern
            ? pattern.whole()
            : binding.variables().get(0).binder();
    bodies.put(binder, typing.terms().check(binding.body(), memberOf(binder).type()));
  }

  private Member memberOf(Binder binder) {
    return Objects.requireNonNull(members.get(binder));
  }

  private Generalizer.Quantifiers generalize(List<Wanted> wanted, boolean isClosed) {
    List<OpenType> types = Lists.map(members.values(), Member::type);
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
    Context.Skolemized inside;
    if (member.variable.signature().isPresent()) {
      inside = context.skolemize(typing.values().entered(binder).scheme());
    } else {
      member.taken = all.relevantTo(member.inside.asScheme());
      inside =
          new Context.Skolemized(
              Lists.concat(member.taken.variables(), member.inside.variables()),
              Lists.concat(member.taken.dictionaries(), member.inside.dictionaries()),
              member.type());
      int openLevel = isClosed ? Reference.CLOSED : context.level();
      typing
          .values()
          .enter(
              binder,
              Reference.toBinding(binder, inside.asScheme(), member.source.arity(), openLevel));
    }
    Deferred<Definition> definition =
        BindingRules.definition(inside, closedBody(member, all, inside.body()));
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
                variables, Lists.map(dictionaries, Dictionary::constraint), member.type()),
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
