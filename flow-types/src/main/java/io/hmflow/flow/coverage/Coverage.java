package io.hmflow.flow.coverage;

import io.hmflow.core.Builtins;
import io.hmflow.core.DataConstructor;
import io.hmflow.core.DataType;
import io.hmflow.core.DeclarationTable;
import io.hmflow.core.Literal;
import io.hmflow.core.Pattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that the clauses of a match have not yet taken: rows with one space for each
 * scrutinee. It errs only by keeping too much, which can report a failure that cannot happen and
 * never hides one.
 */
public final class Coverage {
  // Rows can double with each clause; past this many, a clause is taken to remove nothing.
  private static final int MAX_ROWS = 256;
  // Each level of a pattern leaves a row as deep as itself, so a long list is not even tried.
  private static final int MAX_DEPTH = 128;

  private final DeclarationTable declarations;
  private final List<List<Pattern>> unsure = new ArrayList<>();
  private List<List<Space>> remaining;

  public Coverage(int scrutinees, DeclarationTable declarations) {
    this.declarations = declarations;
    this.remaining = List.of(Collections.nCopies(scrutinees, Space.All.VALUES));
  }

  public List<List<Space>> remaining() {
    return remaining;
  }

  /** The remaining values that may match the patterns. */
  public List<List<Space>> reaching(List<Pattern> patterns) {
    List<List<Space>> rows = new ArrayList<>();
    for (List<Space> row : remaining) {
      List<Space> common = intersect(row, patterns);
      if (common != null) {
        rows.add(common);
      }
    }
    return rows;
  }

  /**
   * Removes the values that a clause surely takes.
   *
   * @param isTotal whether its right-hand side never falls through
   */
  public void add(List<Pattern> patterns, boolean isTotal) {
    if (isTotal && areDecided(patterns) && depthOf(patterns) <= MAX_DEPTH) {
      List<List<Space>> rows = new ArrayList<>();
      for (List<Space> row : remaining) {
        subtract(row, patterns, rows);
      }
      if (rows.size() <= MAX_ROWS) {
        remaining = rows;
        return;
      }
    }
    unsure.add(patterns);
  }

  /** Whether a clause takes some of these remaining values, if its guards and literals let it. */
  public boolean mayTake(List<Space> row) {
    for (List<Pattern> patterns : unsure) {
      if (intersect(row, patterns) != null) {
        return true;
      }
    }
    return false;
  }

  private boolean isIrrefutable(Pattern pattern) {
    Coverage single = new Coverage(1, declarations);
    single.add(List.of(pattern), true);
    return single.remaining.isEmpty();
  }

  /** Whether constructors alone say if a value matches: no literal or view has a say. */
  private boolean areDecided(List<Pattern> patterns) {
    for (Pattern written : patterns) {
      Pattern pattern = testOf(written);
      if (pattern instanceof Pattern.Constant
          || (pattern instanceof Pattern.View view && !isIrrefutable(view.pattern()))
          || (pattern instanceof Pattern.Constructor built && !areDecided(built.fields()))) {
        return false;
      }
    }
    return true;
  }

  private int depthOf(List<Pattern> patterns) {
    int deepest = 0;
    for (Pattern pattern : patterns) {
      if (testOf(pattern) instanceof Pattern.Constructor built) {
        deepest = Math.max(deepest, 1 + depthOf(built.fields()));
      }
    }
    return deepest;
  }

  /** The pattern without names and bangs, and with a string's outermost constructor made plain. */
  private Pattern testOf(Pattern pattern) {
    if (pattern instanceof Pattern.Bind named) {
      return testOf(named.pattern());
    }
    if (pattern instanceof Pattern.Strict strict) {
      return testOf(strict.pattern());
    }
    if (pattern instanceof Pattern.Constant constant
        && constant.value() instanceof Literal.OfString text) {
      boolean isEmpty = text.value().isEmpty();
      DataConstructor cell =
          declarations.dataType(Builtins.LIST).constructors().get(isEmpty ? 0 : 1);
      List<Pattern> fields =
          isEmpty
              ? List.of()
              : List.of(
                  new Pattern.Constant(new Literal.OfChar(text.value().codePointAt(0))),
                  new Pattern.Wildcard());
      return new Pattern.Constructor(cell, List.of(), List.of(), fields);
    }
    return pattern;
  }

  private @Nullable List<Space> intersect(List<Space> row, List<Pattern> patterns) {
    List<Space> common = new ArrayList<>(row);
    for (int i = 0; i < row.size(); i++) {
      if (testOf(patterns.get(i)) instanceof Pattern.Constructor test) {
        DataConstructor constructor = test.constructor();
        List<Space> fields =
            row.get(i).allows(constructor)
                ? intersect(row.get(i).fieldsOf(constructor), test.fields())
                : null;
        if (fields == null) {
          return null;
        }
        common.set(i, new Space.Built(constructor, fields));
      }
    }
    return common;
  }

  /** A value escapes the patterns at some first column, having matched in those before it. */
  private void subtract(List<Space> row, List<Pattern> patterns, List<List<Space>> rows) {
    List<Space> common = intersect(row, patterns);
    if (common == null) {
      rows.add(row);
      return;
    }
    for (int column = 0; column < row.size(); column++) {
      if (testOf(patterns.get(column)) instanceof Pattern.Constructor test) {
        for (Space escaping : subtract(row.get(column), test)) {
          List<Space> rest = new ArrayList<>(common.subList(0, column));
          rest.add(escaping);
          rest.addAll(row.subList(column + 1, row.size()));
          rows.add(rest);
        }
      }
    }
  }

  private List<Space> subtract(Space space, Pattern.Constructor test) {
    DataConstructor constructor = test.constructor();
    List<Space> escaping = new ArrayList<>();
    DataType type = declarations.dataType(constructor.type());
    BitSet others = tagsOf(space, type);
    others.clear(constructor.tag());
    if (!others.isEmpty()) {
      escaping.add(new Space.OneOf(type, others));
    }
    List<List<Space>> fieldRows = new ArrayList<>();
    subtract(space.fieldsOf(constructor), test.fields(), fieldRows);
    for (List<Space> fields : fieldRows) {
      escaping.add(new Space.Built(constructor, fields));
    }
    return escaping;
  }

  private static BitSet tagsOf(Space space, DataType type) {
    BitSet tags = new BitSet();
    if (space instanceof Space.Built built) {
      tags.set(built.constructor().tag());
    } else if (space instanceof Space.OneOf choice) {
      tags.or(choice.tags());
    } else {
      tags.set(0, type.constructors().size());
    }
    return tags;
  }
}
