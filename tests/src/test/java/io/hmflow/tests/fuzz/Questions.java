package io.hmflow.tests.fuzz;

import io.hmflow.api.Expression;
import io.hmflow.api.Location;
import io.hmflow.api.Program;
import io.hmflow.api.Rule;
import java.util.EnumSet;
import java.util.List;

/** Asks a program every kind of question, since answers are worked out only when wanted. */
final class Questions {
  private static final int EXPLAINED = 3;

  private Questions() {}

  static void askAll(Program program) {
    program.bindings();
    program.calls();
    program.functionsWithKnownCallers();
    program.callGraph();
    program.findings(EnumSet.allOf(Rule.class));
    List<Expression> expressions = program.expressions();
    for (int i = 0; i < expressions.size(); i += 1 + expressions.size() / EXPLAINED) {
      Location place = expressions.get(i).location();
      program.explain(place.file(), place.line(), place.col());
    }
  }
}
