package io.hmflow.analyzer.link;

import io.hmflow.core.Name;
import io.hmflow.solver.IntList;
import java.util.Map;

/**
 * The whole flow graph of a program.
 *
 * @param placed in the order of their offsets
 * @param inclusions pairs (node, node that it includes), as are the return and report edges
 * @param labels pairs (node, number in the label table)
 */
record LinkedGraph(
    int nodeCount,
    Map<Name, Placed> placed,
    IntList inclusions,
    IntList returnEdges,
    IntList reportEdges,
    IntList labels,
    LabelTable labelTable) {}
