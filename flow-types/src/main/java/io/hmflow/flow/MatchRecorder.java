package io.hmflow.flow;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.LocalBinding;
import io.hmflow.core.Name;
import io.hmflow.core.Variable;
import io.hmflow.flow.coverage.KnownTests;
import io.hmflow.flow.coverage.Space;
import io.hmflow.flow.summary.MatchFacts;
import io.hmflow.flow.types.FlowType;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a piece's {@link MatchFacts}, and knows what the cases around the current code rule out.
 *
 * <p>Note [Facts at every use]. In {@code f xs | null xs = 0 | otherwise = y where y = head xs} the
 * definition of {@code y} stands outside the guards, but only a use can make it run. So the scope
 * of a {@code let} is visited first, and its definitions then assume what held at all of their
 * uses.
 */
final class MatchRecorder {
  // Each case rules out nearly all of its type, which is quadratic. Assuming less hides no failure.
  private static final int MAX_CONSTRUCTORS = 256;

  private final DeclarationTable declarations;
  private final List<MatchFacts.Constructors> exclusions = new ArrayList<>();
  private final List<MatchFacts.Gap> gaps = new ArrayList<>();
  private final List<MatchFacts.Branch> branches = new ArrayList<>();
  private final Map<Integer, List<Name>> ruledOut = new HashMap<>();
  private final List<KnownTests.Fact> assumed = new ArrayList<>();
  private final Map<Integer, Uses> watched = new HashMap<>();

  MatchRecorder(DeclarationTable declarations) {
    this.declarations = declarations;
  }

  /** A mark to {@link #forgetSince}. */
  int mark() {
    return assumed.size();
  }

  /** Gives the mark from before the facts. */
  int assume(Collection<KnownTests.Fact> facts) {
    int mark = mark();
    for (KnownTests.Fact fact : facts) {
      assumed.add(fact);
      ruledOut
          .computeIfAbsent(fact.variable().id(), unused -> new ArrayList<>())
          .add(fact.excluded());
    }
    return mark;
  }

  /** The uses of one set of local bindings. See Note [Facts at every use]. */
  static final class Uses {
    private final int mark;
    private @Nullable Set<KnownTests.Fact> common;

    private Uses(int mark) {
      this.mark = mark;
    }

    /** What held at each so far, beyond what holds at the bindings themselves. */
    List<KnownTests.Fact> commonFacts() {
      return common == null ? List.of() : List.copyOf(common);
    }
  }

  Uses watchUsesOf(List<LocalBinding> bindings) {
    Uses uses = new Uses(mark());
    for (LocalBinding binding : bindings) {
      watched.put(binding.variable().id(), uses);
    }
    return uses;
  }

  void noteUseOf(Variable letBound) {
    Uses uses = Objects.requireNonNull(watched.get(letBound.id()));
    List<KnownTests.Fact> here = assumed.subList(uses.mark, assumed.size());
    if (uses.common == null) {
      uses.common = new LinkedHashSet<>(here);
    } else if (!uses.common.isEmpty()) {
      uses.common.retainAll(new HashSet<>(here));
    }
  }

  /** Assumes that the variable's value is in one of the spaces. */
  void assumeWithin(Variable variable, FlowType type, List<Space> spaces) {
    if (!spaces.isEmpty()
        && !spaces.contains(Space.All.VALUES)
        && type instanceof FlowType.Data value) {
      List<DataConstructor> constructors =
          declarations.dataType(value.layout().name()).constructors();
      if (constructors.size() > MAX_CONSTRUCTORS) {
        return;
      }
      for (DataConstructor constructor : constructors) {
        if (noneAllows(spaces, constructor)) {
          assume(List.of(new KnownTests.Fact(variable, constructor.name())));
        }
      }
    }
  }

  private static boolean noneAllows(List<Space> spaces, DataConstructor constructor) {
    for (Space space : spaces) {
      if (space.allows(constructor)) {
        return false;
      }
    }
    return true;
  }

  void forgetSince(int mark) {
    while (assumed.size() > mark) {
      int id = assumed.remove(assumed.size() - 1).variable().id();
      List<Name> names = Objects.requireNonNull(ruledOut.get(id));
      names.remove(names.size() - 1);
    }
  }

  /** The flow type of a use of the variable: behind a node that excludes what is ruled out here. */
  FlowType narrow(Variable variable, FlowType type, Unit unit) {
    List<Name> names = ruledOut.getOrDefault(variable.id(), List.of());
    if (names.isEmpty() || !(type instanceof FlowType.Data value)) {
      return type;
    }
    int node = unit.newNode();
    unit.graph().include(value.node(), node);
    exclusions.add(new MatchFacts.Constructors(node, List.copyOf(names)));
    return new FlowType.Data(value.layout(), node, value.slots(), value.arguments());
  }

  void exclude(int node, Name constructor) {
    exclusions.add(new MatchFacts.Constructors(node, List.of(constructor)));
  }

  void addGap(Span match, List<Space> row, List<FlowType> scrutinees, MatchFacts.Cause cause) {
    gaps.add(new MatchFacts.Gap(match, shapesOf(row, scrutinees), cause));
  }

  void addBranch(Span clause, List<Space> row, List<FlowType> scrutinees) {
    List<MatchFacts.Shape> shapes = shapesOf(row, scrutinees);
    if (!MatchFacts.Shape.conditionsOf(shapes).isEmpty()) {
      branches.add(new MatchFacts.Branch(clause, shapes));
    }
  }

  private List<MatchFacts.Shape> shapesOf(List<Space> row, List<FlowType> types) {
    List<MatchFacts.Shape> shapes = new ArrayList<>(row.size());
    for (int i = 0; i < row.size(); i++) {
      shapes.add(shapeOf(row.get(i), types.get(i)));
    }
    return List.copyOf(shapes);
  }

  private MatchFacts.Shape shapeOf(Space space, FlowType type) {
    if (space instanceof Space.OneOf choice) {
      return new MatchFacts.Shape(type.node(), headsOf(choice.constructors()), List.of());
    }
    if (!(space instanceof Space.Built built)) {
      return MatchFacts.Shape.ANY;
    }
    DataConstructor constructor = built.constructor();
    FlowType.Data value = (FlowType.Data) type;
    boolean hasRivals = declarations.dataType(constructor.type()).constructors().size() > 1;
    boolean testsFields =
        Collections.frequency(built.fields(), Space.All.VALUES) < built.fields().size();
    return new MatchFacts.Shape(
        hasRivals ? value.node() : MatchFacts.Shape.NO_NODE,
        headsOf(List.of(constructor)),
        testsFields
            ? shapesOf(built.fields(), value.layout().fields(value, constructor.tag()))
            : List.of());
  }

  private static List<MatchFacts.Head> headsOf(List<DataConstructor> constructors) {
    List<MatchFacts.Head> heads = new ArrayList<>(constructors.size());
    for (DataConstructor constructor : constructors) {
      heads.add(new MatchFacts.Head(constructor.name(), constructor.fields().size()));
    }
    return List.copyOf(heads);
  }

  /** Only written code is told of branches that never run. */
  MatchFacts facts(boolean isWritten) {
    return new MatchFacts(
        List.copyOf(exclusions), List.copyOf(gaps), isWritten ? List.copyOf(branches) : List.of());
  }
}
