package io.hmflow.cli.lsp;

import io.hmflow.api.Binding;
import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Value;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;

/** The place that a request asks about, in the text that was analysed, and what stands there. */
record Cursor(Snapshot snapshot, Places places, String file, Text text, int offset) {
  private static final Pattern REST_OF_SIGNATURE = Pattern.compile("\\)?\\s*(,[^=\\n]*)?(::|∷)");

  /** What a cursor is on. */
  sealed interface Subject {}

  /** Some part of an expression, which is the innermost one there. */
  record Use(Expression expression) implements Subject {}

  /** The name of a binding, in its equations or its signature. */
  record Definition(Binding binding) implements Subject {}

  /** A record field where it is declared or set. */
  record Field(Word name, List<Value> selectors) implements Subject {}

  /** A class method where it is declared. */
  record Method(List<Binding> instances) implements Subject {}

  static Optional<Cursor> at(Snapshot snapshot, Places places, Path path, Position position) {
    String file = snapshot.nameOf(path).orElseThrow();
    Text text = Objects.requireNonNull(snapshot.texts().get(file));
    OptionalInt found = places.offsetOf(file, position);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    // A caret stands between characters, and just after a word it means that word.
    int offset = found.getAsInt();
    boolean followsWord =
        offset > 0 && isGap(text.content(), offset) && Word.at(text, offset - 1).isPresent();
    return Optional.of(new Cursor(snapshot, places, file, text, followsWord ? offset - 1 : offset));
  }

  boolean isIn(Location location) {
    return location.contains(file, line(), text.columnAt(offset));
  }

  /** The innermost written call around the cursor. */
  Optional<Call> call() {
    return snapshot.program().callAt(file, line(), text.columnAt(offset));
  }

  Optional<Subject> subject() {
    Optional<Expression> around =
        snapshot.program().expressionAt(file, line(), text.columnAt(offset));
    return Word.at(text, offset)
        .filter(word -> around.stream().noneMatch(expression -> isJust(word, expression)))
        .flatMap(this::declarationOf)
        .or(() -> around.map(Use::new));
  }

  private int line() {
    return text.lineAt(offset) + 1;
  }

  private static boolean isGap(String content, int offset) {
    return offset == content.length()
        || Character.isWhitespace(content.charAt(offset))
        || ")],}".indexOf(content.charAt(offset)) >= 0;
  }

  /** Allows for a qualifier, backquotes and parentheses. */
  private boolean isJust(Word word, Expression expression) {
    return text.slice(expression.location())
        .matches("[`(]?([\\w']+\\.)*" + Pattern.quote(word.text()) + "[`)]?");
  }

  /** Names are not expressions where they are declared, so there they are found by spelling. */
  private Optional<Subject> declarationOf(Word word) {
    List<Binding> named =
        snapshot.program().bindings().stream().filter(each -> word.ends(each.name())).toList();
    Optional<Subject> defined =
        named.stream()
            .filter(each -> isIn(each.location()))
            .max(Comparator.comparing(Binding::location))
            .map(Definition::new);
    return defined.or(() -> fieldNamed(word)).or(() -> signatureOf(word, named));
  }

  private Optional<Subject> fieldNamed(Word word) {
    List<Value> selectors = Fields.selectorsNamed(word, snapshot);
    List<Value> declaredHere =
        selectors.stream().filter(each -> isIn(each.location().orElseThrow())).toList();
    if (!declaredHere.isEmpty()) {
      return Optional.of(new Field(word, declaredHere));
    }
    return !selectors.isEmpty() && Fields.isSetAt(word, text)
        ? Optional.of(new Field(word, selectors))
        : Optional.empty();
  }

  private Optional<Subject> signatureOf(Word word, List<Binding> named) {
    Matcher rest = REST_OF_SIGNATURE.matcher(text.content());
    if (!rest.region(word.end(), text.content().length()).lookingAt()) {
      return Optional.empty();
    }
    Optional<Binding> next =
        named.stream()
            .filter(each -> each.location().file().equals(file) && each.location().line() >= line())
            .findFirst()
            .filter(each -> each.kind() != Binding.Kind.METHOD);
    List<Binding> methods =
        named.stream().filter(each -> each.kind() == Binding.Kind.METHOD).toList();
    return next.<Subject>map(Definition::new)
        .or(() -> methods.isEmpty() ? Optional.empty() : Optional.of(new Method(methods)));
  }
}
