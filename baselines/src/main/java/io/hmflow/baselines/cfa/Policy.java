package io.hmflow.baselines.cfa;

/**
 * What tells the analyses apart.
 *
 * @param depth how many calls a context remembers
 * @param analysesUncalledBodies whether a function's body is analysed as soon as it is met
 */
record Policy(String name, int depth, boolean analysesUncalledBodies) {
  static final Policy ZERO_CFA = new Policy("0CFA", 0, true);

  static Policy callStrings(int k) {
    return new Policy("kCFA with k = " + k, k, false);
  }
}
