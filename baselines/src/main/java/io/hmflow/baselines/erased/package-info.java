/**
 * A whole program with its types erased and its dictionaries made ordinary values: the form that
 * the interpreter runs and the baseline analyses read. Labels, points, calls, variables and globals
 * are numbered across all modules.
 */
package io.hmflow.baselines.erased;
