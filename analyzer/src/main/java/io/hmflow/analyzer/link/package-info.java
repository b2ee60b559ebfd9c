/**
 * Internal. Joins the pieces of a program's flow graph and solves it. It reads no types and no
 * code: only pieces.
 */
package io.hmflow.analyzer.link;
