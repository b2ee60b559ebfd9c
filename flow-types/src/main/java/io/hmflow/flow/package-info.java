/**
 * Flow inference: from a module in Core, and the schemes of what it imports, to its own schemes and
 * its pieces of the flow graph. {@link io.hmflow.flow.FlowRules} has the rules. It never sees
 * another module's code, and solves nothing: that is left to the linker.
 */
package io.hmflow.flow;
