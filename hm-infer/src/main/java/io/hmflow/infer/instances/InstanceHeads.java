package io.hmflow.infer.instances;

import io.hmflow.core.Instance;
import io.hmflow.core.Lists;
import io.hmflow.core.Name;
import io.hmflow.core.TypePrinter;
import io.hmflow.infer.constraints.HeadMatch;
import io.hmflow.infer.kinds.TypeTranslator;
import io.hmflow.infer.module.Overlap;
import io.hmflow.infer.resolve.FreeTypeVariables;
import io.hmflow.infer.resolve.LocalScope;
import io.hmflow.infer.resolve.Resolver;
import io.hmflow.infer.resolve.TypeResolver;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.term.TypeParameter;
import io.hmflow.infer.term.TypeTerm;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenConstraint;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.typing.Typing;
import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.InstanceHead;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks the heads of instances, written or derived, and enters them in the instance table. */
public final class InstanceHeads {
  /** A checked head, in terms of rigid variables. */
  public record Head(
      Span span,
      Name name,
      List<TypeParameter> parameters,
      List<Rigid> variables,
      List<OpenConstraint> context,
      OpenConstraint constraint,
      Overlap overlap) {}

  private final Typing typing;
  private final Resolver resolver;
  private final Set<Name> names = new HashSet<>();
  private boolean hasLostInstances;

  public InstanceHeads(Typing typing, Resolver resolver) {
    this.typing = typing;
    this.resolver = resolver;
  }

  /** Whether an instance was dropped for an error, so that others may seem to be missing. */
  public boolean hasLostInstances() {
    return hasLostInstances;
  }

  /** Checks a head as it is written; empty after an error. */
  public Optional<Head> check(InstanceHead syntax) {
    TypeResolver types = resolver.types();
    List<TypeParameter> parameters =
        syntax.binders().isEmpty()
            ? FreeTypeVariables.of(
                Lists.concat(syntax.arguments(), syntax.context()), LocalScope.EMPTY)
            : types.parameters(syntax.binders());
    LocalScope scope = LocalScope.EMPTY.withTypes(parameters);
    TypeTerm head =
        TypeTerm.apply(
            syntax.span(),
            types.constructor(syntax.className()),
            types.resolveAll(syntax.arguments(), scope));
    return check(
        parameters, types.resolveAll(syntax.context(), scope), head, overlap(syntax.overlap()));
  }

  /** Checks a resolved head; empty after an error. */
  public Optional<Head> check(
      List<TypeParameter> parameters, List<TypeTerm> context, TypeTerm head, Overlap overlap) {
    typing.context().startDeclaration(head.span());
    TypeTranslator types = typing.types();
    types.kinds().checkContext(Lists.concat(List.of(head), context));
    List<Rigid> variables = types.bind(parameters);
    List<OpenConstraint> given = types.constraints(context);
    OpenType translated = types.translate(head);
    if (OpenTypes.mentions(translated, OpenType.Broken.TYPE)) {
      hasLostInstances |= !(translated instanceof OpenType.Broken) || namesAClass(head);
      return Optional.empty();
    }
    if (!(translated instanceof OpenType.Constructed constraint) || !namesAClass(head)) {
      typing.reporter().report(head.span(), "bad-instance", "an instance must be of a class");
      return Optional.empty();
    }
    OpenConstraint instance = new OpenConstraint(constraint.name(), constraint.arguments());
    boolean isAmbiguous =
        types.unambiguous(head.span(), OpenTypes.forall(variables, given, translated))
            instanceof OpenType.Broken;
    return Optional.of(
        new Head(
            head.span(),
            nameOf(instance),
            parameters,
            variables,
            isAmbiguous ? List.of(OpenConstraint.BROKEN) : given,
            instance,
            overlap));
  }

  private boolean namesAClass(TypeTerm head) {
    TypeTerm first = head instanceof TypeTerm.Application application ? application.head() : head;
    return first instanceof TypeTerm.Constructor constructor
        && typing.environment().classInfo(constructor.name()).isPresent();
  }

  /** Enters a new instance; false if there is one for the same types already. */
  public boolean declare(Head head) {
    Instance instance = instanceOf(head, head.context());
    for (Instance other : typing.instances().candidates(head.constraint())) {
      if (HeadMatch.subsumes(other, instance) && HeadMatch.subsumes(instance, other)) {
        typing
            .reporter()
            .report(
                head.span(),
                "duplicate",
                "there is already an instance " + Reporter.quote(TypePrinter.print(other.head())),
                "it is declared in the module " + Reporter.quote(other.name().module()));
        return false;
      }
    }
    typing.instances().declare(instance, head.overlap());
    return true;
  }

  /** Gives a declared instance another context. */
  public void redeclare(Head head, List<OpenConstraint> context) {
    typing.instances().declare(instanceOf(head, context), head.overlap());
  }

  private Instance instanceOf(Head head, List<OpenConstraint> context) {
    return typing.instances().instanceOf(head.name(), head.variables(), context, head.constraint());
  }

  /**
   * {@code Show[Tree]} for {@code Show (Tree a)}; {@code Show[Tree Int]} where arguments matter.
   */
  private Name nameOf(OpenConstraint head) {
    Freezer freezer = new Freezer();
    TypePrinter printer = new TypePrinter();
    List<String> types = new ArrayList<>();
    for (OpenType type : head.arguments()) {
      boolean isGeneral = Lists.all(OpenTypes.arguments(type), Rigid.class::isInstance);
      types.add(
          OpenTypes.headOf(type)
              .filter(name -> isGeneral)
              .map(Name::text)
              .orElseGet(() -> printer.show(freezer.freeze(type))));
    }
    String text = head.className().text() + "[" + String.join(", ", types) + "]";
    Name name = typing.environment().own(text);
    for (int repeat = 2; !names.add(name); repeat++) {
      name = typing.environment().own(text + repeat);
    }
    return name;
  }

  private Overlap overlap(InstanceHead.Overlap pragma) {
    return switch (pragma) {
      case OVERLAPPING -> new Overlap(true, false, false);
      case OVERLAPPABLE -> new Overlap(false, true, false);
      case OVERLAPS -> new Overlap(true, true, false);
      case INCOHERENT -> new Overlap(true, true, true);
      case UNSPECIFIED -> {
        boolean isIncoherent = resolver.has(Extension.INCOHERENT_INSTANCES);
        boolean overlaps = isIncoherent || resolver.has(Extension.OVERLAPPING_INSTANCES);
        yield new Overlap(overlaps, overlaps, isIncoherent);
      }
    };
  }
}
