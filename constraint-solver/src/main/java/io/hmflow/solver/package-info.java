/**
 * Least solutions of set inclusions over integers: Tarjan condensation, then one pass over the DAG.
 * It knows nothing of types or programs.
 */
package io.hmflow.solver;
