/**
 * From a source file to the text that the lexer reads: literate comments, header pragmas and the C
 * preprocessor. Every character of the result can be traced to its place in a file as written.
 */
package io.hmflow.syntax.preprocess;
