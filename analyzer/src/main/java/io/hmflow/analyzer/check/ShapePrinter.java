package io.hmflow.analyzer.check;

import io.hmflow.core.Builtins;
import io.hmflow.flow.summary.MatchFacts.Head;
import io.hmflow.flow.summary.MatchFacts.Shape;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes shapes as Haskell patterns, with one chosen constructor wherever they allow several. */
final class ShapePrinter {
  private final Function<Shape, Head> choice;

  ShapePrinter(Function<Shape, Head> choice) {
    this.choice = choice;
  }

  /** One pattern, or several as the parameters of an equation. */
  String print(List<Shape> row) {
    return row.size() == 1 ? print(row.get(0), false) : arguments(row).strip();
  }

  private String print(Shape shape, boolean isArgument) {
    if (shape.heads().isEmpty()) {
      return "_";
    }
    Head head = headOf(shape);
    List<Shape> fields =
        shape.fields().isEmpty() ? Collections.nCopies(head.arity(), Shape.ANY) : shape.fields();
    if (Builtins.isTuple(head.name())) {
      return fields.stream()
          .map(field -> print(field, false))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    String name = head.name().text();
    String text =
        isInfix(head)
            ? operand(fields.get(0))
                + " "
                + name
                + " "
                + (name.equals(":") ? print(fields.get(1), false) : operand(fields.get(1)))
            : name + arguments(fields);
    return isArgument && !fields.isEmpty() ? "(" + text + ")" : text;
  }

  private String operand(Shape shape) {
    return print(shape, !shape.heads().isEmpty() && isInfix(headOf(shape)));
  }

  private Head headOf(Shape shape) {
    return shape.heads().size() == 1 ? shape.heads().get(0) : choice.apply(shape);
  }

  private static boolean isInfix(Head head) {
    return head.name().text().startsWith(":") && head.arity() == 2;
  }

  private String arguments(List<Shape> shapes) {
    return shapes.stream().map(shape -> " " + print(shape, true)).collect(Collectors.joining());
  }
}
