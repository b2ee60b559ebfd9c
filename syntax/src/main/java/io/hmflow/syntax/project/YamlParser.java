package io.hmflow.syntax.project;

import io.hmflow.syntax.SourceFile;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.preprocess.Scanning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Parses the YAML that package descriptions use: one document of block and flow collections,
 * scalars in every style, anchors, aliases and merge keys.
 */
final class YamlParser {
  private static final String FLOW_STOPS = ",[]{}";
  private static final String MERGE_KEY = "<<";

  private final SourceFile file;
  private final String text;
  private final Map<String, Yaml> anchors = new HashMap<>();
  private int offset;

  private YamlParser(SourceFile file) {
    this.file = file;
    this.text = file.markedText();
  }

  static Yaml parse(SourceFile file) {
    YamlParser parser = new YamlParser(file);
    parser.skipSpace();
    if (parser.text.startsWith("---", parser.offset)) {
      parser.offset += 3;
    }
    Yaml document = parser.block(-1, false);
    if (parser.skipSpace() && !parser.text.startsWith("...", parser.offset)) {
      throw parser.error("this line does not line up with the fields or items before it");
    }
    return document;
  }

  /**
   * A value whose lines are indented further than {@code parent}; a key's list may line up with it.
   */
  private Yaml block(int parent, boolean afterKey) {
    int start = offset;
    if (!skipSpace()
        || !(column() > parent || (afterKey && column() == parent && atIndicator('-')))) {
      return new Yaml.Scalar(file.span(start, start), "");
    }
    if (current() == '&') {
      return anchored(() -> block(parent, afterKey));
    }
    if (atIndicator('-')) {
      return blockSequence(column());
    }
    if ("[{*".indexOf(current()) >= 0) {
      return flow();
    }
    if (atKey()) {
      return blockMapping(column());
    }
    return current() == '"' || current() == '\'' ? scalar("") : foldedLines(parent);
  }

  private Yaml blockSequence(int indentation) {
    Span span = here();
    List<Yaml> items = new ArrayList<>();
    while (skipSpace() && column() == indentation && atIndicator('-')) {
      offset++;
      items.add(block(indentation, false));
    }
    return new Yaml.Sequence(span, items);
  }

  private Yaml blockMapping(int indentation) {
    Span span = here();
    Map<String, Yaml> entries = new LinkedHashMap<>();
    while (skipSpace() && column() == indentation && !text.startsWith("...", offset)) {
      if (!atKey()) {
        throw error("expected a field's name, ':' and a space");
      }
      String key = scalar("").text();
      expect(':');
      put(entries, key, block(indentation, true));
    }
    return new Yaml.Mapping(span, entries);
  }

  /** A plain, literal, folded or tagged value, with its lines joined by spaces. */
  private Yaml foldedLines(int parent) {
    int start = offset;
    char style = current();
    boolean isPlain = "|>!".indexOf(style) < 0;
    offset += isPlain ? 0 : 1;
    StringBuilder value = new StringBuilder();
    int end;
    do {
      if (isPlain && atKey()) {
        throw error("this field is indented further than the one before it");
      }
      int lineStart = offset;
      end = isPlain ? plainEnd("") : Scanning.lineEnd(text, offset);
      offset = end;
      value.append(text, lineStart, end).append(' ');
    } while (skipSpace() && column() > parent);
    String joined = isPlain ? value.toString() : value.substring(value.indexOf(" "));
    return style == '!'
        ? new Yaml.Tagged(file.span(start, end))
        : new Yaml.Scalar(file.span(start, end), joined.strip());
  }

  private Yaml flow() {
    skipSpace();
    Span span = here();
    if (current() == '&') {
      return anchored(this::flow);
    }
    if (current() == '*') {
      Yaml aliased = anchors.get(anchorName());
      if (aliased == null) {
        throw new Word(span, "").error("this alias has no anchor before it");
      }
      return aliased;
    }
    if (accept('[')) {
      List<Yaml> items = new ArrayList<>();
      flowItems(']', () -> items.add(flow()));
      return new Yaml.Sequence(span, items);
    }
    if (!accept('{')) {
      return scalar(FLOW_STOPS);
    }
    Map<String, Yaml> entries = new LinkedHashMap<>();
    flowItems(
        '}',
        () -> {
          String key = scalar(FLOW_STOPS).text();
          expect(':');
          put(entries, key, flow());
        });
    return new Yaml.Mapping(span, entries);
  }

  private void flowItems(char close, Runnable item) {
    while (!accept(close)) {
      item.run();
      if (!accept(',')) {
        expect(close);
        return;
      }
    }
  }

  private static void put(Map<String, Yaml> entries, String key, Yaml value) {
    if (key.equals(MERGE_KEY)) {
      value.asList().forEach(merged -> merged.asMapping().forEach(entries::putIfAbsent));
    } else {
      entries.put(key, value);
    }
  }

  private Yaml anchored(Supplier<Yaml> value) {
    String name = anchorName();
    Yaml anchored = value.get();
    anchors.put(name, anchored);
    return anchored;
  }

  private String anchorName() {
    int start = ++offset;
    while (!isSpace(offset) && FLOW_STOPS.indexOf(current()) < 0) {
      offset++;
    }
    return text.substring(start, offset);
  }

  /** A quoted scalar, or a plain one up to the end of its line, a colon or one of the stops. */
  private Yaml.Scalar scalar(String stops) {
    int start = offset;
    char quote = current();
    if (quote != '"' && quote != '\'') {
      offset = plainEnd(stops);
      return new Yaml.Scalar(file.span(start, offset), text.substring(start, offset).strip());
    }
    StringBuilder value = new StringBuilder();
    for (offset++; offset < text.length(); offset++) {
      if (text.startsWith(quote == '"' ? "\\" : "''", offset)) {
        offset++;
      } else if (current() == quote) {
        return new Yaml.Scalar(file.span(start, ++offset), value.toString());
      }
      value.append(current());
    }
    offset = start;
    throw error("this string has no closing quote");
  }

  private int plainEnd(String stops) {
    int end = offset;
    while (end < text.length()
        && text.charAt(end) != '\n'
        && stops.indexOf(text.charAt(end)) < 0
        && !(text.charAt(end) == ':' && isSpace(end + 1))
        && !text.startsWith(" #", end)) {
      end++;
    }
    return end;
  }

  private boolean atKey() {
    int start = offset;
    scalar("");
    boolean isKey = atIndicator(':');
    offset = start;
    return isKey;
  }

  private boolean atIndicator(char indicator) {
    return current() == indicator && isSpace(offset + 1);
  }

  /** Skips white space and comments, and says whether anything follows. */
  private boolean skipSpace() {
    while (offset < text.length() && (isSpace(offset) || current() == '#')) {
      if (text.startsWith("\n\t", offset)
          && !text.substring(offset, Scanning.lineEnd(text, offset + 1)).isBlank()) {
        offset++;
        throw error("YAML is indented with spaces, not tabs");
      }
      offset = current() == '#' ? Scanning.lineEnd(text, offset) : offset + 1;
    }
    return offset < text.length();
  }

  private boolean accept(char expected) {
    boolean found = skipSpace() && current() == expected;
    if (found) {
      offset++;
    }
    return found;
  }

  private void expect(char expected) {
    if (!accept(expected)) {
      throw error("expected '" + expected + "'");
    }
  }

  private boolean isSpace(int position) {
    return position >= text.length() || Character.isWhitespace(text.charAt(position));
  }

  private char current() {
    return Scanning.charAt(text, offset);
  }

  private int column() {
    return here().col();
  }

  private Span here() {
    return file.span(offset, offset);
  }

  private SyntaxException error(String message) {
    return new Word(here(), "").error(message);
  }
}
