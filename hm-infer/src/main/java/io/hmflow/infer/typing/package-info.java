/**
 * The typing rules for terms. They are bidirectional: a rule checks a term against the type that
 * its place expects, and inference is checking against a hole. That type never starts with a
 * quantifier, except where a method says so. Each rule also says how to write its term in Core.
 */
package io.hmflow.infer.typing;
