package io.hmflow.baselines.interpreter;

/** One run of a program. The observations are true however it ended. */
public record Run(Outcome outcome, long steps, Observations observations) {}
