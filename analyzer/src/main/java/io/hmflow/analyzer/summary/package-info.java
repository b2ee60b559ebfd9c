/**
 * Internal. A module's summary, and its file format, which {@code docs/summary-format.md}
 * describes. Each {@code *Format} class holds the writer of a kind of record beside its reader.
 */
package io.hmflow.analyzer.summary;
