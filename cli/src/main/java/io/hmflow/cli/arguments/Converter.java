package io.hmflow.cli.arguments;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads an argument's text. It throws {@link IllegalArgumentException} to say what it expected. */
public interface Converter<T> {
  T convert(String text);

  /** The texts to offer in completion; none if there are too many to list. */
  default List<String> choices() {
    return List.of();
  }

  static Converter<String> text() {
    return text -> text;
  }

  static Converter<Path> path() {
    return text -> {
      try {
        return Path.of(text);
      } catch (InvalidPathException notAPath) {
        throw new IllegalArgumentException("a path", notAPath);
      }
    };
  }

  static Converter<Long> count() {
    return text -> {
      if (!text.matches("0*[1-9][0-9]{0,17}")) {
        throw new IllegalArgumentException("a positive number");
      }
      return Long.parseLong(text);
    };
  }

  /** The constants of an enum, spelled in lower case with hyphens. */
  static <E extends Enum<E>> Converter<E> oneOf(E[] constants) {
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      names.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return new Converter<>() {
      @Override
      public E convert(String text) {
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
          throw new IllegalArgumentException("one of " + String.join(", ", names));
        }
        return constants[index];
      }

      @Override
      public List<String> choices() {
        return names;
      }
    };
  }
}
