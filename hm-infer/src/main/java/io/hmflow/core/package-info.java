/**
 * Core: the small typed, labelled language that both source languages become, and that every
 * analysis reads. Type arguments and class dictionaries are explicit. All of it is immutable.
 */
package io.hmflow.core;
