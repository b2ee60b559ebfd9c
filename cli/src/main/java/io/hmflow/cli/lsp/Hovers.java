package io.hmflow.cli.lsp;

import io.hmflow.api.Binding;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Hover: the type and the possible values of what is under the cursor, as Markdown. */
final class Hovers {
  private static final int MOST_ITEMS = 12;
  private static final int LONGEST_SHOWN_TEXT = 40;

  private final Cursor cursor;
  private final List<String> paragraphs = new ArrayList<>();

  private Hovers(Cursor cursor) {
    this.cursor = cursor;
  }

  static Optional<Hover> at(Cursor cursor) {
    return cursor.subject().map(new Hovers(cursor)::describe);
  }

  private Hover describe(Cursor.Subject subject) {
    Hover hover = new Hover();
    if (subject instanceof Cursor.Use use) {
      describeExpression(use.expression());
      cursor
          .places()
          .whole(use.expression().location())
          .ifPresent(at -> hover.setRange(at.getRange()));
    } else if (subject instanceof Cursor.Field field) {
      addValues("Functions in this field", Fields.functionsIn(field, cursor.snapshot()));
    } else if (subject instanceof Cursor.Method method) {
      addList(
          "Implementations",
          method.instances().stream().map(each -> item(each.name(), each.location())).toList());
    } else {
      Binding binding = ((Cursor.Definition) subject).binding();
      addSignature(binding.name(), binding.type());
      if (!binding.isReachable()) {
        paragraphs.add("No root of the program reaches it.");
      }
    }
    hover.setContents(new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n", paragraphs)));
    return hover;
  }

  private void describeExpression(Expression expression) {
    String source = cursor.text().slice(expression.location());
    boolean isShort = source.length() <= LONGEST_SHOWN_TEXT && source.lines().count() == 1;
    addSignature(isShort ? source : "_", expression.type());
    addValues("Possible values", expression.values());
    cursor
        .call()
        .filter(call -> call.callee().equals(expression.location()))
        .filter(call -> !call.targets().equals(expression.values()))
        .ifPresent(call -> addValues("This call can invoke", call.targets()));
  }

  private void addSignature(String subject, String type) {
    paragraphs.add("```haskell\n" + subject + " :: " + type + "\n```");
  }

  private void addValues(String title, List<Value> values) {
    addList(title, values.stream().map(this::item).distinct().toList());
  }

  private void addList(String title, List<String> items) {
    paragraphs.add(title + (items.isEmpty() ? ": none" : ":"));
    List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_ITEMS)));
    if (shown.size() < items.size()) {
      shown.add("and " + (items.size() - shown.size()) + " more");
    }
    if (!shown.isEmpty()) {
      paragraphs.add("- " + String.join("\n- ", shown));
    }
  }

  private String item(Value value) {
    if (value.kind() == Value.Kind.UNKNOWN) {
      return "anything, from code without source";
    }
    return value.isLibrary()
        ? code(value.name()) + " in the library"
        : item(value.name(), value.location().orElseThrow());
  }

  private String item(String name, Location location) {
    int line =
        cursor
            .places()
            .whole(location)
            .map(at -> at.getRange().getStart().getLine() + 1)
            .orElse(location.line());
    return code(name) + " at " + code(Path.of(location.file()).getFileName() + ":" + line);
  }

  /** A string literal may hold backquotes, so the fence is longer than any run of them. */
  private static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    return fence.length() == 1 ? fence + text + fence : fence + " " + text + " " + fence;
  }
}
