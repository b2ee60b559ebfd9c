package io.hmflow.analyzer.link;

import io.hmflow.solver.IntList;

/**
 * The flow graph of a program, or its skeleton.
 *
 * @param inclusions pairs (node, node that it includes), as are the return and report edges
 * @param labels pairs (node, number in the label table)
 */
record LinkedGraph(
    int nodeCount,
    IntList inclusions,
    IntList returnEdges,
    IntList reportEdges,
    IntList labels,
    LabelTable labelTable) {}
