/**
 * Types under inference: they may hold unknowns, which unification solves in place. Nothing here
 * outlives the check of a module; {@link io.hmflow.infer.types.Freezer} makes Core types of them.
 */
package io.hmflow.infer.types;
