package io.hmflow.syntax.project;

import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.preprocess.Scanning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Reads the nesting of a {@code .cabal} file from its indentation, without knowing any field. */
final class CabalOutline {
  private static final String LIST_SEPARATORS = ",";

  /** A field or a section. Its name is in lower case. */
  sealed interface Item {
    Word name();
  }

  /** {@code name: value}, with the lines that continue it. */
  record Field(Word name, List<Line> value) implements Item {
    List<Word> words() {
      return words(LIST_SEPARATORS);
    }

    List<Word> words(String separators) {
      return value.stream()
          .flatMap(line -> Word.split(line.file, line.start, line.end, separators).stream())
          .toList();
    }
  }

  /** {@code name argument}, with the items under it. */
  record Section(Word name, Word argument, List<Item> items) implements Item {}

  /** The part of a line from {@code start} up to {@code end}. */
  record Line(SourceFile file, int indentation, int start, int end) {}

  private final SourceFile file;
  private final String text;
  private final Deque<Line> lines = new ArrayDeque<>();

  private CabalOutline(SourceFile file) {
    this.file = file;
    this.text = file.markedText();
    for (int start = 0; start < text.length(); start = Scanning.lineEnd(text, start) + 1) {
      int end = Scanning.lineEnd(text, start);
      int first = skip(start, end, " \t\u00A0");
      // Braces around a section only repeat what its indentation says.
      int content = skip(first, end, " \t{}");
      if (content < end && !text.startsWith("--", content)) {
        lines.add(new Line(file, first - start, content, end));
      }
    }
  }

  static List<Item> read(SourceFile file) {
    return new CabalOutline(file).items(-1);
  }

  private List<Item> items(int parentIndentation) {
    List<Item> items = new ArrayList<>();
    while (continuesUnder(parentIndentation)) {
      items.add(item(lines.pop()));
    }
    return items;
  }

  private Item item(Line line) {
    int nameEnd = line.start;
    while (nameEnd < line.end
        && (Character.isLetterOrDigit(text.charAt(nameEnd))
            || "-_.".indexOf(text.charAt(nameEnd)) >= 0)) {
      nameEnd++;
    }
    if (nameEnd == line.start) {
      throw word(line.start, line.end)
          .error(
              "expected a field or a section",
              "a line that continues a field is indented further than the field's name");
    }
    Word name =
        new Word(
            file.span(line.start, nameEnd),
            text.substring(line.start, nameEnd).toLowerCase(Locale.ROOT));
    int rest = skip(nameEnd, line.end, " \t");
    if (!text.startsWith(":", rest)) {
      return new Section(name, argument(rest, line.end), items(line.indentation));
    }
    List<Line> value =
        new ArrayList<>(List.of(new Line(file, line.indentation, rest + 1, line.end)));
    while (continuesUnder(line.indentation)) {
      value.add(lines.pop());
    }
    return new Field(name, value);
  }

  private Word argument(int start, int lineEnd) {
    int end = start;
    while (end < lineEnd && text.charAt(end) != '{' && !text.startsWith("--", end)) {
      end++;
    }
    return word(start, end);
  }

  private Word word(int start, int end) {
    String written = text.substring(start, end).stripTrailing();
    return new Word(file.span(start, start + written.length()), written.replace("\"", ""));
  }

  private boolean continuesUnder(int indentation) {
    return !lines.isEmpty() && lines.element().indentation > indentation;
  }

  private int skip(int start, int end, String characters) {
    int offset = start;
    while (offset < end && characters.indexOf(text.charAt(offset)) >= 0) {
      offset++;
    }
    return offset;
  }
}
