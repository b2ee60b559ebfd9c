/**
 * What is known about top-level entities, by their resolved names: the declarations of the module
 * being checked, which the phases add to, and the interfaces of other modules, loaded on demand.
 */
package io.hmflow.infer.environment;
