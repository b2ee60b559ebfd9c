package io.hmflow.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shows types as GHC does, with synonyms expanded and names unqualified. One printer gives distinct
 * variables distinct names across all the types that it shows.
 */
public final class TypePrinter {
  private enum Position {
    TOP,
    LEFT_OF_ARROW,
    OPERAND,
    ARGUMENT
  }

  private final Map<TypeVariable, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final StringBuilder text = new StringBuilder();
  private int nextSpare;

  /** A type on its own. Its outermost {@code forall} is left implicit. */
  public static String print(Type type) {
    return new TypePrinter().show(type);
  }

  /** A constraint on its own. */
  public static String print(Constraint constraint) {
    return new TypePrinter().show(constraint);
  }

  /** A type whose outermost {@code forall} is left implicit. */
  public String show(Type type) {
    text.setLength(0);
    if (type instanceof Type.Forall forall) {
      qualified(forall);
    } else {
      append(type, Position.TOP);
    }
    return text.toString();
  }

  public String show(Constraint constraint) {
    return show(new Type.Constructed(constraint.className(), constraint.arguments()));
  }

  /** A type with every {@code forall} written out. */
  public String showExplicitly(Type type) {
    text.setLength(0);
    append(type, Position.TOP);
    return text.toString();
  }

  /** The name that this printer gives a variable: its own, unless another variable has it. */
  public String nameOf(TypeVariable variable) {
    String name = names.get(variable);
    if (name == null) {
      name = variable.name();
      while (!taken.add(name)) {
        int round = nextSpare / 26;
        name = (char) ('a' + nextSpare++ % 26) + (round == 0 ? "" : Integer.toString(round));
      }
      names.put(variable, name);
    }
    return name;
  }

  private void append(Type type, Position position) {
    if (type instanceof Type.Constructed constructed) {
      constructed(constructed.name(), constructed.arguments(), position);
    } else if (type instanceof Type.Variable variable) {
      applied(nameOf(variable.variable()), variable.arguments(), position);
    } else {
      quantified((Type.Forall) type, position);
    }
  }

  private void constructed(Name name, List<Type> arguments, Position position) {
    String head = name.text();
    if (name.equals(Builtins.FUNCTION) && arguments.size() == 2) {
      open(position != Position.TOP);
      append(arguments.get(0), Position.LEFT_OF_ARROW);
      text.append(" -> ");
      append(arguments.get(1), Position.TOP);
      close(position != Position.TOP);
    } else if (name.equals(Builtins.LIST) && arguments.size() == 1) {
      enclosed('[', arguments, ']');
    } else if (Builtins.isTuple(name) && arguments.size() == head.length() - 1) {
      enclosed('(', arguments, ')');
    } else if (!isOperator(head)) {
      applied(head, arguments, position);
    } else if (arguments.size() == 2) {
      boolean nested = position == Position.OPERAND || position == Position.ARGUMENT;
      open(nested);
      append(arguments.get(0), Position.OPERAND);
      text.append(' ').append(head).append(' ');
      append(arguments.get(1), Position.OPERAND);
      close(nested);
    } else {
      applied("(" + head + ")", arguments, position);
    }
  }

  private static boolean isOperator(String name) {
    int first = name.codePointAt(0);
    return !Character.isLetter(first) && "([_?".indexOf(first) < 0;
  }

  private void applied(String head, List<Type> arguments, Position position) {
    boolean nested = position == Position.ARGUMENT && !arguments.isEmpty();
    open(nested);
    text.append(head);
    for (Type argument : arguments) {
      text.append(' ');
      append(argument, Position.ARGUMENT);
    }
    close(nested);
  }

  private void enclosed(char opening, List<Type> elements, char closing) {
    text.append(opening);
    for (int i = 0; i < elements.size(); i++) {
      text.append(i == 0 ? "" : ", ");
      append(elements.get(i), Position.TOP);
    }
    text.append(closing);
  }

  private void quantified(Type.Forall forall, Position position) {
    if (forall.variables().isEmpty() && forall.context().isEmpty()) {
      append(forall.body(), position);
      return;
    }
    open(position != Position.TOP);
    if (!forall.variables().isEmpty()) {
      text.append("forall");
      forall.variables().forEach(variable -> text.append(' ').append(nameOf(variable)));
      text.append(". ");
    }
    qualified(forall);
    close(position != Position.TOP);
  }

  private void qualified(Type.Forall forall) {
    if (!forall.context().isEmpty()) {
      // Names are handed out as the body is read, so that the context does not reorder them.
      Types.freeVariables(forall.body()).forEach(this::nameOf);
      List<Type> constraints = new ArrayList<>();
      for (Constraint constraint : forall.context()) {
        constraints.add(new Type.Constructed(constraint.className(), constraint.arguments()));
      }
      if (constraints.size() == 1) {
        append(constraints.get(0), Position.TOP);
      } else {
        enclosed('(', constraints, ')');
      }
      text.append(" => ");
    }
    append(forall.body(), Position.TOP);
  }

  private void open(boolean needed) {
    text.append(needed ? "(" : "");
  }

  private void close(boolean needed) {
    text.append(needed ? ")" : "");
  }
}
