/**
 * What one module shows to others. All of it is immutable, free of source places, and numbers its
 * type variables canonically, so that equal interfaces are equal as values.
 */
package io.hmflow.infer.module;
