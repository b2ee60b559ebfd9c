package io.hmflow.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;

/**
 * The flows of a linked program. Whatever can happen in a run is in these answers. Lists cover the
 * user's modules, sorted by module and then in source order.
 */
public interface Program {

  /** The user's modules. */
  List<SourceModule> modules();

  /** Every binding that the user wrote. */
  List<Binding> bindings();

  /** The bindings that a root can reach. */
  List<Binding> reachableBindings();

  /** Every call, implicit ones too. */
  List<Call> calls();

  /** Every expression. This solves for all values, so it costs more than {@link #calls}. */
  List<Expression> expressions();

  /** The innermost expression at a place, with its type and values. */
  Optional<Expression> expressionAt(String file, int line, int col);

  /** The innermost written call around a place, with its targets. */
  Optional<Call> callAt(String file, int line, int col);

  /** Every function that the user wrote, lambdas too. */
  List<Value> functions();

  /** The reachable calls that can invoke a function, those within the library last. */
  List<Call> callersOf(Value function);

  /** The reachable calls that can invoke exactly one known function: candidates for inlining. */
  List<Call> singleTargetCalls();

  /**
   * The user's reachable functions that no code without source can call, so that {@link #callersOf}
   * is complete for them: candidates for a change of calling convention.
   */
  List<Value> functionsWithKnownCallers();

  /** For each value of the innermost expression at a place, its shortest way there. */
  List<FlowPath> explain(String file, int line, int col);

  /** Where a value can go: the expressions that can evaluate to it. */
  List<Expression> expressionsHolding(Value value);

  /**
   * What these rules find in the code that the user wrote, in source order. A comment {@code --
   * hmflow: ignore RULE} on a finding's line, or alone on the line above, leaves it out.
   */
  List<Finding> findings(Set<Rule> rules);

  /** Who can call whom, as an unmodifiable graph. */
  Graph<Procedure, CallEdge> callGraph(GraphOption... options);

  /**
   * The errors that {@link Options#withKeepGoing} passed over. If there are any, the modules that
   * they affect are left out, and all that the others export counts as used by unknown code.
   */
  List<Problem> skippedProblems();
}
