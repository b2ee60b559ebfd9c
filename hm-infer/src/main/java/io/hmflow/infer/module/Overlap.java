package io.hmflow.infer.module;

/** What an instance's pragma allows when several instances match. */
public record Overlap(boolean overridesOthers, boolean mayBeOverridden, boolean isIncoherent) {
  public static final Overlap NONE = new Overlap(false, false, false);
}
