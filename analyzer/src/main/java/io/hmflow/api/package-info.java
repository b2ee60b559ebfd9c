/**
 * The hmflow API: the only package that is offered to callers. Start at {@link
 * io.hmflow.api.Hmflow}.
 *
 * <p>Everything here is immutable and safe to use from several threads. Bad input gives {@link
 * io.hmflow.api.Problem}s as values, never exceptions. No result depends on an earlier analysis. No
 * argument or result is null. Callers read the records of this package and do not construct them,
 * nor implement its interfaces: later releases may add to both.
 */
package io.hmflow.api;
