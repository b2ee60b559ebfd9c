/**
 * Internal. The rules of {@code hmflow check}, one class each. They read summaries and linked
 * flows, never source, so a cached module gives the same findings as a fresh one.
 */
package io.hmflow.analyzer.check;
