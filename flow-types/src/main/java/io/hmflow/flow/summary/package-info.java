/**
 * What flow inference leaves behind for a module: schemes, which importers are analysed against,
 * and pieces of the flow graph, which the linker joins. All of it is plain immutable data.
 */
package io.hmflow.flow.summary;
