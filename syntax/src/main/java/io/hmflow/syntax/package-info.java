/** Source text to a located syntax tree: the entry points, their options and their results. */
package io.hmflow.syntax;
