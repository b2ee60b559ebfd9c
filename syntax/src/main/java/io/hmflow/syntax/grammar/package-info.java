/**
 * The generated Haskell parser and what it runs on: its tokens, the layout algorithm, and
 * prediction on one token, which the parser of the core calculus shares.
 */
package io.hmflow.syntax.grammar;
