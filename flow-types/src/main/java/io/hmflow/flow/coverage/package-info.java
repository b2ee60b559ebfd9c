/**
 * Which values the patterns of a match take, and which they leave. It knows constructors but no
 * flows; {@code io.hmflow.flow.MatchRules} ties its answers to nodes.
 */
package io.hmflow.flow.coverage;
