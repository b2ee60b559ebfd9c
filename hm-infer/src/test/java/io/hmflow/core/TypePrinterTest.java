package io.hmflow.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypePrinterTest {
  private static final TypeVariable A = new TypeVariable(0, "a");
  private static final Type INT = Type.of(Builtins.INT);
  private static final Name MAYBE = new Name("M", "Maybe");

  @Test
  void parenthesisesOnlyWhereNeeded() {
    Type function = Type.function(INT, INT);
    assertThat(TypePrinter.print(Type.function(function, function)))
        .isEqualTo("(Int -> Int) -> Int -> Int");
    assertThat(TypePrinter.print(Type.of(MAYBE, Type.of(MAYBE, INT))))
        .isEqualTo("Maybe (Maybe Int)");
    assertThat(TypePrinter.print(Type.of(Builtins.LIST, Type.of(Builtins.tuple(2), function, INT))))
        .isEqualTo("[(Int -> Int, Int)]");
  }

  @Test
  void showsUnsaturatedSyntaxAsPrefix() {
    Type partial =
        Type.of(
            MAYBE,
            Type.of(Builtins.FUNCTION, INT),
            Type.of(Builtins.LIST),
            Type.of(Builtins.tuple(2), INT));
    assertThat(TypePrinter.print(partial)).isEqualTo("Maybe ((->) Int) [] ((,) Int)");
  }

  @Test
  void keepsVariablesOfOneNameApart() {
    assertThat(TypePrinter.print(Type.function(Type.of(A), Type.of(new TypeVariable(1, "a")))))
        .isEqualTo("a -> b");
  }

  @Test
  void writesOnlyInnerQuantifiersOut() {
    Type shown =
        new Type.Forall(
            List.of(A),
            List.of(new Constraint(new Name("M", "Show"), List.of(Type.of(A)))),
            Type.of(A));
    assertThat(TypePrinter.print(shown)).isEqualTo("Show a => a");
    assertThat(TypePrinter.print(Type.function(shown, INT)))
        .isEqualTo("(forall a. Show a => a) -> Int");
  }
}
