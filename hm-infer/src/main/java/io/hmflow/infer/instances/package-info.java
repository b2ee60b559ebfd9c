/** Instances and default methods: their heads, their superclasses and their method bindings. */
package io.hmflow.infer.instances;
