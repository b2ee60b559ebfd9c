package io.hmflow.flow.types;

import io.hmflow.core.Builtins;
import io.hmflow.core.Name;
import io.hmflow.core.TypeVariable;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * Writes flow types, with flow variables as superscripts counted from one: {@code (a² ->¹ b³)}. A
 * data type's slots follow its own variable: {@code [a³]¹⟨²⟩}.
 */
public final class FlowTypePrinter {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** What surrounds a type, from loosest to tightest. */
  private enum Place {
    ALONE,
    LEFT_OF_ARROW,
    ARGUMENT
  }

  private final Function<TypeVariable, String> names;
  private final IntUnaryOperator numbers;

  /** {@code numbers} gives the number to show for a flow variable; it is asked in reading order. */
  public FlowTypePrinter(Function<TypeVariable, String> names, IntUnaryOperator numbers) {
    this.names = names;
    this.numbers = numbers;
  }

  static String print(FlowType type) {
    return new FlowTypePrinter(TypeVariable::name, node -> node).write(type);
  }

  public String write(FlowType type) {
    return write(type, Place.ALONE);
  }

  private String write(FlowType type, Place place) {
    if (type instanceof FlowType.Data data) {
      return writeData(data, place);
    }
    if (type instanceof FlowType.Leaf leaf) {
      return applied(names.apply(leaf.variable()) + mark(leaf.node()), leaf.arguments(), place);
    }
    if (type instanceof FlowType.Bound bound) {
      return applied(names.apply(bound.binder().variable()), bound.arguments(), place);
    }
    FlowType.Quantified quantified = (FlowType.Quantified) type;
    StringBuilder text = new StringBuilder();
    for (FlowType.Binder binder : quantified.binders()) {
      text.append(' ').append(names.apply(binder.variable())).append(mark(binder.node()));
    }
    if (!text.isEmpty()) {
      text.insert(0, "forall").append(". ");
    }
    for (FlowType dictionary : quantified.dictionaries()) {
      text.append(write(dictionary)).append(" => ");
    }
    return parenthesized(place != Place.ALONE, text + write(quantified.body()));
  }

  private String writeData(FlowType.Data data, Place place) {
    Name name = data.layout().name();
    List<FlowType> arguments = data.arguments();
    if (name.equals(Builtins.FUNCTION) && arguments.size() == 2) {
      String parameter = write(arguments.get(0), Place.LEFT_OF_ARROW);
      String arrow = " ->" + marks(data) + " ";
      return parenthesized(place != Place.ALONE, parameter + arrow + write(arguments.get(1)));
    }
    if (name.equals(Builtins.LIST) && arguments.size() == 1) {
      return "[" + write(arguments.get(0)) + "]" + marks(data);
    }
    if (Builtins.isTuple(name) && arguments.size() == name.text().length() - 1) {
      return arguments.stream().map(this::write).collect(Collectors.joining(", ", "(", ")"))
          + marks(data);
    }
    return applied(
        parenthesized(name.equals(Builtins.FUNCTION), name.text()) + marks(data), arguments, place);
  }

  private String applied(String head, List<FlowType> arguments, Place place) {
    StringBuilder text = new StringBuilder(head);
    for (FlowType argument : arguments) {
      text.append(' ').append(write(argument, Place.ARGUMENT));
    }
    return parenthesized(place == Place.ARGUMENT && !arguments.isEmpty(), text.toString());
  }

  private String marks(FlowType.Data data) {
    StringBuilder text = new StringBuilder(mark(data.node()));
    for (int i = 0; i < data.slots().size(); i++) {
      text.append(i == 0 ? "⟨" : " ").append(mark(data.slots().get(i)));
    }
    return data.slots().size() == 0 ? text.toString() : text + "⟩";
  }

  private String mark(int node) {
    StringBuilder text = new StringBuilder();
    Integer.toString(numbers.applyAsInt(node))
        .chars()
        .forEach(digit -> text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }

  private static String parenthesized(boolean needed, String text) {
    return needed ? "(" + text + ")" : text;
  }
}
