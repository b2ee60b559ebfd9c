package io.hmflow.flow.coverage;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a row of spaces as Haskell patterns. */
public final class SpacePrinter {
  private SpacePrinter() {}

  public static String print(List<Space> row) {
    return row.size() == 1 ? print(row.get(0), false) : arguments(row).strip();
  }

  private static String print(Space space, boolean isArgument) {
    if (space instanceof Space.Built built) {
      return built(built.constructor(), built.fields(), isArgument);
    }
    if (!(space instanceof Space.OneOf choice)) {
      return "_";
    }
    boolean isSingle = choice.constructors().size() == 1;
    String alternatives =
        choice.constructors().stream()
            .map(each -> built(each, space.fieldsOf(each), isArgument && isSingle))
            .collect(Collectors.joining(" | "));
    return isArgument && !isSingle ? "(" + alternatives + ")" : alternatives;
  }

  private static String built(DataConstructor constructor, List<Space> fields, boolean isArgument) {
    String name = constructor.name().text();
    if (Builtins.isTuple(constructor.name())) {
      return fields.stream()
          .map(field -> print(field, false))
          .collect(Collectors.joining(", ", "(", ")"));
    }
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

  private static String arguments(List<Space> spaces) {
    return spaces.stream().map(space -> " " + print(space, true)).collect(Collectors.joining());
  }
}
