/**
 * Writes Core once every type and proof is final. Each typing rule gives a {@link
 * io.hmflow.infer.elaborate.Deferred} that builds its own piece; nothing is written for a module
 * with errors.
 */
package io.hmflow.infer.elaborate;
