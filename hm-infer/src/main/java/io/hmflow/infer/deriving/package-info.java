/**
 * Derived instances. Each class's generator writes terms, which are then checked like any written
 * method; only the instance's context is inferred here.
 */
package io.hmflow.infer.deriving;
