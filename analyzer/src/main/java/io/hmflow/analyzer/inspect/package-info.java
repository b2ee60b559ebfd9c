/**
 * Internal. Reads off a module's code what the checks need besides its flows, so that a summary can
 * stand in for the source. It knows no other module.
 */
package io.hmflow.analyzer.inspect;
