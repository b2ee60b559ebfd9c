package io.hmflow.baselines.interpreter;

import io.hmflow.baselines.erased.Shape;
import io.hmflow.baselines.erased.Shapes;
import io.hmflow.core.Literal;
import java.util.List;
import java.util.function.Consumer;

/** Builds and reads the data that literals and operations deal in. */
final class DataValues {
  private final Shapes shapes;
  private final Shape nil;
  private final Shape cons;
  private final Runnable step;

  /** {@code step} is run for each cell of a list that is read, since the list may be cyclic. */
  DataValues(Shapes shapes, Runnable step) {
    this.shapes = shapes;
    this.nil = shapes.nil();
    this.cons = shapes.cons();
    this.step = step;
  }

  Value literal(Literal literal, int label) {
    if (literal instanceof Literal.OfInt number) {
      return new Value.Word(number.value(), label);
    } else if (literal instanceof Literal.OfChar character) {
      return new Value.Word(character.codePoint(), label);
    } else if (literal instanceof Literal.OfInteger number) {
      return new Value.Whole(number.value(), label);
    } else if (literal instanceof Literal.OfFloat number) {
      return new Value.Real(number.value(), label);
    } else if (literal instanceof Literal.OfDouble number) {
      return new Value.Real(number.value(), label);
    }
    return string(((Literal.OfString) literal).value(), label);
  }

  Shape bool(boolean truth) {
    return shapes.primitive("Bool", truth ? "True" : "False");
  }

  Value tuple(int label, Ref... components) {
    return new Value.Data(shapes.tuple(components.length), label, components);
  }

  /** The result of an effect. */
  Value effect(Ref result, int label) {
    return new Value.Data(shapes.primitive("Res", "Res"), label, result);
  }

  Value outcome(String constructor, int label, Ref... fields) {
    return new Value.Data(shapes.primitive("Outcome", constructor), label, fields);
  }

  Value list(List<? extends Ref> elements, int consLabel, int nilLabel) {
    Value list = new Value.Data(nil, nilLabel, Ref.NONE);
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Value.Data(cons, consLabel, elements.get(i), list);
    }
    return list;
  }

  Value string(String text, int label) {
    return list(text.codePoints().mapToObj(c -> new Value.Word(c, label)).toList(), label, label);
  }

  /** Evaluates the spine of a list, and hands over each element as it comes. */
  void forEachElement(Ref list, Consumer<Ref> action) {
    Value.Data cell = list.force().asData();
    while (cell.shape == cons) {
      step.run();
      action.accept(cell.fields[0]);
      cell = cell.fields[1].force().asData();
    }
  }

  /** Evaluates a string in full. */
  String text(Ref string) {
    StringBuilder text = new StringBuilder();
    forEachElement(string, character -> text.appendCodePoint((int) character.force().asLong()));
    return text.toString();
  }
}
