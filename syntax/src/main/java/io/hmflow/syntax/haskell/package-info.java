/**
 * Reads a Haskell module. {@code HaskellReader} lists the phases; the builders turn what the
 * permissive grammar matched into the syntax tree, and reject what is not Haskell.
 */
package io.hmflow.syntax.haskell;
