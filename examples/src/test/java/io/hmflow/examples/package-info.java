/** Runs the examples and the documentation's commands, from the root of the repository. */
package io.hmflow.examples;
