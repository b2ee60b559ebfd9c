package io.hmflow.cli.lsp;

import io.hmflow.api.Call;
import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All the expressions of a program, searched by place. */
final class Expressions {
  private final List<Expression> sorted;

  Expressions(List<Expression> all) {
    this.sorted = all.stream().sorted(Comparator.comparing(Expression::location)).toList();
  }

  List<Expression> all() {
    return sorted;
  }

  /** The expressions that start in a stretch, at any depth. */
  List<Expression> within(Location stretch) {
    return sorted.subList(
        firstFrom(stretch.file(), stretch.line(), stretch.col()), firstAfter(stretch));
  }

  List<Expression> argumentsOf(Call call) {
    Location whole = call.location();
    List<Expression> arguments = new ArrayList<>();
    int end = firstAfter(whole);
    int index = firstFrom(whole.file(), whole.line(), whole.col());
    while (index < end) {
      Expression next = sorted.get(index++);
      if (next.location().compareTo(whole) > 0) {
        if (!next.location().equals(call.callee())) {
          arguments.add(next);
        }
        index = Math.max(index, firstAfter(next.location()));
      }
    }
    return arguments;
  }

  private int firstAfter(Location stretch) {
    return firstFrom(stretch.file(), stretch.endLine(), stretch.endCol());
  }

  private int firstFrom(String file, int line, int col) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Location at = sorted.get(middle).location();
      int order = at.file().compareTo(file);
      order = order != 0 ? order : at.line() != line ? at.line() - line : at.col() - col;
      if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
