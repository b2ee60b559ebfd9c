/**
 * The classic control-flow analyses that the type-based one is measured against: 0CFA and kCFA,
 * over one solver of conditional set constraints. {@link io.hmflow.baselines.cfa.Cfa} is the entry.
 */
package io.hmflow.baselines.cfa;
