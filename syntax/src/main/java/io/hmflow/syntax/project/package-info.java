/**
 * Reads a package description, a {@code .cabal} file or hpack's {@code package.yaml}, as a build
 * with GHC 9.0.2 on 64-bit Linux and default flags would.
 */
package io.hmflow.syntax.project;
