/**
 * Targets for Jazzer, which {@code tests/benchmark fuzz} runs. Any exception is a finding. Each
 * target's {@code main} writes its first inputs, and tests keep the targets in working order.
 */
package io.hmflow.tests.fuzz;
