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
    Head head = shape.heads().size() == 1 ? shape.heads().get(0) : choice.apply(shape);
    List<Shape> fields =
        shape.fields().isEmpty() ? Collections.nCopies(head.arity(), Shape.ANY) : shape.fields();
    if (Builtins.isTuple(head.name())) {
      return fields.stream()
          .map(field -> print(field, false))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    String name = head.name().text();
    String text =
        name.startsWith(":") && fields.size() == 2
            ? print(fields.get(0), true)
                + " "
                + name
                + " "
                + print(fields.get(1), !name.equals(":"))
            : name + arguments(fields);
    return isArgument && !fields.isEmpty() ? "(" + text + ")" : text;
  }

  private String arguments(List<Shape> shapes) {
    return shapes.stream().map(shape -> " " + print(shape, true)).collect(Collectors.joining());
  }
}
