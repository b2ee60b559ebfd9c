package io.hmflow.infer.constraints;

import static io.hmflow.infer.support.Reporter.quote;

import io.hmflow.core.Lists;
import io.hmflow.core.TypePrinter;
import io.hmflow.infer.support.Reporter;
import io.hmflow.infer.types.Conflict;
import io.hmflow.infer.types.Freezer;
import io.hmflow.infer.types.OpenType;
import io.hmflow.infer.types.OpenTypes;
import io.hmflow.infer.types.Rigid;
import io.hmflow.infer.types.SizeBudget;
import io.hmflow.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Words one error about types. All the types in it share their names for variables. */
public final class TypeErrors {
  private static final int LONGEST_TYPE = 300;

  private final Reporter reporter;
  private final Freezer freezer = Freezer.forDisplay();
  private final TypePrinter printer = new TypePrinter();

  public TypeErrors(Reporter reporter) {
    this.reporter = reporter;
  }

  /** The type in quotes, cut short if it is long. */
  public String show(OpenType type) {
    String text = printer.showExplicitly(freezer.freeze(type));
    return quote(text.length() <= LONGEST_TYPE ? text : text.substring(0, LONGEST_TYPE) + "...");
  }

  public void tooLarge(Span span) {
    reporter.report(
        span,
        "type-too-large",
        "a type here is larger than the limit of "
            + SizeBudget.LIMIT
            + " constructors and variables");
  }

  void conflict(Span span, OpenType expected, OpenType found, Conflict conflict) {
    // The programmer's variables choose their names before the unknowns do.
    OpenTypes.rigids(OpenTypes.function(expected, found)).forEach(this::show);
    String both = "expected " + show(expected) + ", but found " + show(found);
    String left = show(conflict.left());
    String right = show(conflict.right());
    switch (conflict.reason()) {
      case DIFFERENT ->
          reporter.report(
              span, "type-mismatch", "type mismatch: " + both, notes(expected, found, conflict));
      case INFINITE ->
          reporter.report(
              span, "infinite-type", "infinite type: " + left + " would have to be " + right);
      case ESCAPE ->
          reporter.report(
              span,
              "escaping-type",
              "the type variable " + right + " would escape its scope",
              both);
      case QUANTIFIED ->
          reporter.report(
              span,
              "impredicative-type",
              "the type variable " + left + " cannot stand for the quantified type " + right,
              both);
      case KIND ->
          reporter.report(
              span,
              "type-mismatch",
              "type mismatch: " + both,
              left + " and " + right + " have different kinds");
    }
  }

  private String[] notes(OpenType expected, OpenType found, Conflict conflict) {
    List<String> notes = new ArrayList<>();
    if (!show(conflict.left()).equals(show(expected))) {
      notes.add(show(conflict.left()) + " does not match " + show(conflict.right()));
    }
    List<Rigid> rigids = Lists.only(Rigid.class, List.of(conflict.left(), conflict.right()));
    if (!rigids.isEmpty()) {
      notes.add(
          String.join(" and ", Lists.map(rigids, this::show))
              + " must be able to stand for any type, as a signature or a pattern says");
    }
    if (conflict.left() instanceof OpenType.Constructed first
        && conflict.right() instanceof OpenType.Constructed second
        && first.name().text().equals(second.name().text())) {
      notes.add(quote(first.name()) + " and " + quote(second.name()) + " are different types");
    }
    if (OpenTypes.isFunction(found) && !OpenTypes.isFunction(expected)) {
      notes.add("a function may have been given too few arguments");
    }
    return notes.toArray(new String[0]);
  }
}
