package io.hmflow.flow.summary;

import io.hmflow.solver.IntArray;

/**
 * The nodes of a piece that reports ask about.
 *
 * @param points pairs (point of the module, node)
 * @param calls pairs (call of the module, node of a function that receives an argument); the call
 *     is {@link SourceMap#NONE} for one that is not reported
 * @param handedOut the nodes whose functions code without source may call
 */
public record Probes(IntArray points, IntArray calls, IntArray handedOut) {}
