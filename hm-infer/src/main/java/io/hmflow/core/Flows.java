package io.hmflow.core;

import java.util.List;

/** What an analysis predicts, or what a run observed, for a whole program. Lists are sorted. */
public interface Flows {

  /** The values that the expression at this point of the module can have. */
  List<Label> values(String module, int point);

  /** The functions that can receive one of the arguments of this call of the module. */
  List<Label> targets(String module, int call);

  /** Whether a root can reach this top-level binding. */
  boolean isReachable(Name binding);
}
