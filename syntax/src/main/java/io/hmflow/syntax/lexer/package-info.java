/**
 * Haskell text to tokens. Lexing never fails: what is malformed or unsupported becomes a token that
 * carries its error, which the parser reports if it gets there.
 */
package io.hmflow.syntax.lexer;
