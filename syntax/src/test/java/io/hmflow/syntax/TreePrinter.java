package io.hmflow.syntax;

import io.hmflow.syntax.tree.Declaration;
import io.hmflow.syntax.tree.Identifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Prints a tree as nested lists. It leaves out places, whatever is empty, false or unspecified, and
 * the names of nodes that only wrap one thing.
 */
final class TreePrinter {
  private static final Set<String> WRAPPERS =
      Set.of(
          "Variable",
          "Literal",
          "Constructor",
          "Operand",
          "Plain",
          "GuardedBody",
          "RightHandSide",
          "OfInteger",
          "OfFraction",
          "Binder",
          "TypeBinder",
          "FieldDeclaration",
          "Value",
          "Deriving",
          "IntegerLiteral");

  private TreePrinter() {}

  static String print(Object tree) {
    return print("", tree);
  }

  /** The components of a record, by name. */
  static Map<String, Object> components(Record node) {
    Map<String, Object> components = new LinkedHashMap<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      try {
        components.put(component.getName(), component.getAccessor().invoke(node));
      } catch (ReflectiveOperationException error) {
        throw new IllegalStateException(error);
      }
    }
    return components;
  }

  private static String print(String role, Object value) {
    if (value instanceof Optional<?> optional) {
      return optional
          .map(present -> present instanceof Span ? role : print(role, present))
          .orElse("");
    }
    if (value instanceof Boolean flag) {
      return flag ? role : "";
    }
    if (value instanceof List<?> list) {
      String items =
          list.stream()
              .map(item -> item.equals(Optional.empty()) ? "_" : print(item))
              .collect(Collectors.joining(" "));
      return list.size() > 1 || role.equals("where") && !list.isEmpty() ? "[" + items + "]" : items;
    }
    if (value instanceof Span
        || (value instanceof Enum<?> choice && choice.name().equals("UNSPECIFIED"))) {
      return "";
    }
    return value instanceof Record node && !(value instanceof Identifier)
        ? node(node)
        : escape(value.toString());
  }

  private static String node(Record node) {
    String name = node.getClass().getSimpleName();
    if (node instanceof Declaration.FunctionBinding function) {
      return print(function.equations());
    }
    List<String> parts = new ArrayList<>();
    components(node).forEach((role, value) -> parts.add(print(role, value)));
    parts.removeIf(String::isEmpty);
    if (WRAPPERS.contains(name)) {
      return parts.size() == 1 ? parts.get(0) : "{" + String.join(" ", parts) + "}";
    }
    parts.add(0, name);
    return "(" + String.join(" ", parts) + ")";
  }

  private static String escape(String text) {
    return text.codePoints()
        .mapToObj(
            code -> Character.isISOControl(code) ? "<" + code + ">" : Character.toString(code))
        .collect(Collectors.joining());
  }
}
