package io.hmflow.syntax.haskell;

import io.hmflow.syntax.Diagnostic;
import io.hmflow.syntax.Span;
import io.hmflow.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * The declarations of one block, with adjacent equations of a function gathered into one binding.
 */
final class DeclarationList {
  private final Reporter reporter;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Declaration.Equation> equations = new ArrayList<>();

  /** Where the function that {@code equations} belong to goes. */
  private int functionPosition;

  DeclarationList(Reporter reporter) {
    this.reporter = reporter;
  }

  void add(Declaration declaration) {
    // What did not parse may be an equation of the same function, which then goes on after it.
    if (!(declaration instanceof Declaration.Unparsed)) {
      endFunction();
    }
    declarations.add(declaration);
  }

  void add(Declaration.Equation equation) {
    if (!continuesFunction(equation)) {
      endFunction();
      functionPosition = declarations.size();
    } else if (equation.parameters().size() != equations.get(0).parameters().size()) {
      Declaration.Equation first = equations.get(0);
      reporter.report(
          new Diagnostic(
              equation.span(),
              "syntax",
              "the equations for '" + first.name() + "' have different numbers of parameters",
              "this one has "
                  + equation.parameters().size()
                  + "; the one at line "
                  + first.span().line()
                  + " has "
                  + first.parameters().size()));
      return;
    }
    equations.add(equation);
  }

  List<Declaration> finish() {
    endFunction();
    return List.copyOf(declarations);
  }

  /**
   * Two equations without parameters are two definitions, which is for name resolution to report.
   */
  private boolean continuesFunction(Declaration.Equation equation) {
    return !equations.isEmpty()
        && equations.get(0).name().text().equals(equation.name().text())
        && !(equations.get(0).parameters().isEmpty() && equation.parameters().isEmpty());
  }

  private void endFunction() {
    if (!equations.isEmpty()) {
      Declaration.Equation first = equations.get(0);
      Span span = Tokens.join(first.span(), equations.get(equations.size() - 1).span());
      declarations.add(
          functionPosition,
          new Declaration.FunctionBinding(span, first.name(), List.copyOf(equations)));
      equations.clear();
    }
  }
}
