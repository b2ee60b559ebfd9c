/**
 * Class constraints: what a term wants, what its surroundings give, and how instances,
 * superclasses, functional dependencies, generalisation and defaulting turn the one into the other.
 */
package io.hmflow.infer.constraints;
