/**
 * The immutable, located syntax tree of a Haskell module.
 *
 * <p>Names are unresolved and operator chains are flat, because both need the imports. Parentheses
 * are nodes, so that an expression's span excludes them while a span around it covers them. All
 * lists are unmodifiable.
 */
package io.hmflow.syntax.tree;
