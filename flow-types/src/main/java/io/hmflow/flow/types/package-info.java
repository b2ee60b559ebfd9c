/**
 * Flow types: plain types with a flow variable on every constructor and every occurrence of a type
 * variable, and the reduction of subtyping between them to inclusions. A flow variable is a node of
 * a graph, and is just an int here.
 */
package io.hmflow.flow.types;
