package io.hmflow.tests.property;

import net.jqwik.api.statistics.Statistics;

/** Keeps a property from holding merely because its programs do nothing. */
final class Coverage {
  private Coverage() {}

  /** Fails the property unless the condition holds for at least this share of its programs. */
  static void require(int percent, String description, boolean holds) {
    Statistics.label(description)
        .collect(holds)
        .coverage(checker -> checker.check(true).percentage(share -> share >= percent));
  }
}
