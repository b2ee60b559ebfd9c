/** JMH benchmarks of single phases in a warm JVM, which {@code tests/benchmark micro} runs. */
package io.hmflow.tests.benchmark.micro;
