package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Extension;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.SyntaxException;
import io.hmflow.syntax.grammar.HaskellParser.BracesContext;
import io.hmflow.syntax.grammar.HaskellParser.ComponentContext;
import io.hmflow.syntax.grammar.HaskellParser.FieldContext;
import io.hmflow.syntax.tree.Field;
import io.hmflow.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What stands between the braces of a record expression or pattern. */
record RecordFields<T>(List<Field<T>> fields, Optional<Span> wildcard) {

  /**
   * Reads the fields.
   *
   * @param value builds what follows {@code =}
   * @param pun builds the variable that a field without {@code =} stands for
   */
  static <T> RecordFields<T> of(
      BracesContext braces,
      Reporter reporter,
      Function<ComponentContext, T> value,
      Function<Identifier, T> pun) {
    List<Field<T>> fields = new ArrayList<>();
    Optional<Span> wildcard = Optional.empty();
    for (FieldContext field : braces.items) {
      Span span = Tokens.span(field);
      if (wildcard.isPresent()) {
        throw new SyntaxException(wildcard.get(), "'..' must come after all the named fields");
      }
      if (field.label == null) {
        reporter.require(Extension.RECORD_WILD_CARDS, span, "'..' in a record");
        wildcard = Optional.of(span);
        continue;
      }
      Identifier name = Tokens.identifier(field.label.token);
      if (field.value == null) {
        reporter.require(Extension.NAMED_FIELD_PUNS, span, "a field without '='");
        fields.add(
            new Field<>(span, name, pun.apply(new Identifier(name.span(), "", name.text()))));
      } else {
        fields.add(new Field<>(span, name, value.apply(field.value)));
      }
    }
    return new RecordFields<>(List.copyOf(fields), wildcard);
  }
}
