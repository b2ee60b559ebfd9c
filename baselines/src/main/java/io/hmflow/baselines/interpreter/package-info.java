/**
 * The reference interpreter: it runs Core by value, by name or by need, and records the flows that
 * really happen. {@link io.hmflow.baselines.interpreter.Interpreter} runs a program, and {@link
 * io.hmflow.baselines.interpreter.Verifier} holds the record against an analysis.
 */
package io.hmflow.baselines.interpreter;
