/** Measurements, which {@code tests/benchmark} runs; see {@code docs/performance.md}. */
package io.hmflow.tests.benchmark;
