/**
 * Turns syntax into terms: resolves names, groups operators, sorts bindings by dependency, and
 * removes the sugar whose meaning needs no types.
 */
package io.hmflow.infer.resolve;
