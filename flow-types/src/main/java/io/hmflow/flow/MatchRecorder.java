package io.hmflow.flow;

import io.hmflow.core.DataConstructor;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Name;
import io.hmflow.core.Variable;
import io.hmflow.flow.coverage.KnownTests;
import io.hmflow.flow.coverage.Space;
import io.hmflow.flow.coverage.SpacePrinter;
import io.hmflow.flow.summary.MatchFacts;
import io.hmflow.flow.types.FlowType;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gathers a piece's {@link MatchFacts}, and knows what the cases around the current code rule out.
 */
final class MatchRecorder {
  private final DeclarationTable declarations;
  private final List<MatchFacts.Constructors> exclusions = new ArrayList<>();
  private final List<MatchFacts.Gap> gaps = new ArrayList<>();
  private final List<MatchFacts.Branch> branches = new ArrayList<>();
  private final Map<Integer, List<Name>> ruledOut = new HashMap<>();
  private final List<KnownTests.Fact> assumed = new ArrayList<>();

  MatchRecorder(DeclarationTable declarations) {
    this.declarations = declarations;
  }

  /** A mark to {@link #forgetSince}. */
  int mark() {
    return assumed.size();
  }

  void assume(List<KnownTests.Fact> facts) {
    for (KnownTests.Fact fact : facts) {
      assumed.add(fact);
      ruledOut
          .computeIfAbsent(fact.variable().id(), unused -> new ArrayList<>())
          .add(fact.excluded());
    }
  }

  /** Assumes that the variable's value is in one of the spaces. */
  void assumeWithin(Variable variable, FlowType type, List<Space> spaces) {
    if (!spaces.isEmpty()
        && !spaces.contains(Space.All.VALUES)
        && type instanceof FlowType.Data value) {
      for (DataConstructor constructor :
          declarations.dataType(value.layout().name()).constructors()) {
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

  void addGaps(Span match, List<List<Space>> rows, List<FlowType> scrutinees, boolean isDeclared) {
    for (List<Space> row : rows) {
      gaps.add(
          new MatchFacts.Gap(
              match, SpacePrinter.print(row), conditionsOf(row, scrutinees), isDeclared));
    }
  }

  void addBranch(Span clause, List<Space> row, List<FlowType> scrutinees) {
    List<MatchFacts.Constructors> conditions = conditionsOf(row, scrutinees);
    if (!conditions.isEmpty()) {
      branches.add(new MatchFacts.Branch(clause, conditions));
    }
  }

  private List<MatchFacts.Constructors> conditionsOf(List<Space> row, List<FlowType> types) {
    List<MatchFacts.Constructors> conditions = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i) instanceof Space.OneOf choice) {
        List<Name> names = choice.constructors().stream().map(DataConstructor::name).toList();
        conditions.add(new MatchFacts.Constructors(types.get(i).node(), names));
      } else if (row.get(i) instanceof Space.Built built) {
        DataConstructor constructor = built.constructor();
        FlowType.Data value = (FlowType.Data) types.get(i);
        if (declarations.dataType(constructor.type()).constructors().size() > 1) {
          conditions.add(new MatchFacts.Constructors(value.node(), List.of(constructor.name())));
        }
        if (Collections.frequency(built.fields(), Space.All.VALUES) < built.fields().size()) {
          conditions.addAll(
              conditionsOf(built.fields(), value.layout().fields(value, constructor.tag())));
        }
      }
    }
    return List.copyOf(conditions);
  }

  /** Only written code is told of branches that never run. */
  MatchFacts facts(boolean isWritten) {
    return new MatchFacts(
        List.copyOf(exclusions), List.copyOf(gaps), isWritten ? List.copyOf(branches) : List.of());
  }
}
