package io.hmflow.flow.types;

import static org.assertj.core.api.Assertions.assertThat;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Declarations;
import io.hmflow.core.Name;
import io.hmflow.core.Type;
import io.hmflow.core.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutsTest {
  private static final TypeVariable A = new TypeVariable(0, "a");
  private static final TypeVariable M = new TypeVariable(1, "m");
  private static final Type UNIT = Type.of(Builtins.UNIT);
  private static final Type ACTION = Type.function(UNIT, UNIT);
  private static final Name T = new Name("Test", "T");
  private static final Name U = new Name("Test", "U");

  @Test
  void aListHasOneSlotForAllItsLaterCells() {
    Layouts layouts = layouts();
    FlowType.Data list = (FlowType.Data) spread(layouts, Type.of(Builtins.LIST, Type.of(A)));
    assertThat(list.layout().fields(list, 1))
        .map(FlowTypePrinter::print)
        .containsExactly("a²", "[a²]¹⟨¹⟩");
  }

  @Test
  void variancesFollowArrowsAndRecursion() {
    assertThat(varianceOf(UNIT)).isEqualTo(Variance.UNUSED);
    assertThat(varianceOf(Type.of(A))).isEqualTo(Variance.COVARIANT);
    assertThat(varianceOf(Type.function(Type.of(A), UNIT))).isEqualTo(Variance.CONTRAVARIANT);
    assertThat(varianceOf(Type.function(Type.function(Type.of(A), UNIT), UNIT)))
        .isEqualTo(Variance.COVARIANT);
    assertThat(varianceOf(Type.of(A), Type.function(Type.of(T, Type.of(A)), UNIT)))
        .isEqualTo(Variance.INVARIANT);
  }

  @Test
  void theArgumentOfAHigherKindedParameterIsInvariant() {
    Layout layout =
        layouts(data(T, List.of(M, A), new Type.Variable(M, List.of(Type.of(A))))).ofType(T);
    assertThat(layout.parameterVariance(0)).isEqualTo(Variance.COVARIANT);
    assertThat(layout.parameterVariance(1)).isEqualTo(Variance.INVARIANT);
  }

  @Test
  void mutuallyRecursiveTypesShareSlotsWhicheverIsAskedForFirst() {
    DataType[] types = {data(T, List.of(), ACTION, Type.of(U)), data(U, List.of(), Type.of(T))};
    assertThat(layouts(types).ofType(T).slots())
        .hasSize(5)
        .isEqualTo(layouts(types).ofType(U).slots());
  }

  @Test
  void pastTheBudgetFunctionsStayApartAndOtherValuesMerge() {
    Type[] fields = Collections.nCopies(40, ACTION).toArray(Type[]::new);
    List<Layout.Slot> slots = layouts(data(T, List.of(), fields)).ofType(T).slots();
    assertThat(slots).filteredOn(slot -> slot.holds().equals(Builtins.FUNCTION)).hasSize(40);
    assertThat(slots).hasSize(41).contains(new Layout.Slot(Builtins.UNIT, Variance.INVARIANT));
  }

  @Test
  void subtypingReversesParameters() {
    Spreader spreader = new Spreader(layouts(), IntStream.range(0, 10).iterator()::nextInt);
    List<String> inclusions = new ArrayList<>();
    new Subtyping((from, to, isBackward) -> inclusions.add(from + " ⊆ " + to))
        .flow(spreader.spread(ACTION), spreader.spread(ACTION));
    assertThat(inclusions).containsExactly("0 ⊆ 3", "4 ⊆ 1", "2 ⊆ 5");
  }

  private static Variance varianceOf(Type... fields) {
    return layouts(data(T, List.of(A), fields)).ofType(T).parameterVariance(0);
  }

  private static FlowType spread(Layouts layouts, Type type) {
    return new Spreader(layouts, IntStream.range(0, 100).iterator()::nextInt).spread(type);
  }

  private static DataType data(Name name, List<TypeVariable> parameters, Type... fields) {
    List<DataConstructor.Field> lazyFields =
        Stream.of(fields).map(field -> new DataConstructor.Field(field, false)).toList();
    return new DataType(
        name,
        parameters,
        List.of(new DataConstructor(name, name, 0, List.of(), List.of(), lazyFields)),
        false);
  }

  private static Layouts layouts(DataType... types) {
    return new Layouts(
        new DeclarationTable(module -> new Declarations(List.of(types), List.of(), List.of())));
  }
}
