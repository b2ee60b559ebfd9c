/** Internal. Retells a path in the linked flow graph as steps in the user's source. */
package io.hmflow.analyzer.explain;
