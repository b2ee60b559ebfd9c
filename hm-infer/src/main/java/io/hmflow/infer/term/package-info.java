/**
 * The language that inference reads. Its names are resolved, its operators grouped, its bindings
 * sorted by dependency, and most of Haskell's sugar is gone. Resolution, deriving and the core
 * calculus all produce it; it knows nothing of scopes or of inferred types.
 */
package io.hmflow.infer.term;
